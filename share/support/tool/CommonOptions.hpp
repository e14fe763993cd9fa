// The options that both tools take.
#pragma once

#include "support/diagnostics/DiagnosticText.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/tool/CommandLine.hpp"
#include "support/tool/Notation.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cibolo {

/// `Cim` and `Sets` are the token listings of those courses.
enum class OutputFormat { Text, Markdown, Json, Dot, Cim, Sets };
enum class Language { English, Spanish };

struct CommonOptions {
    std::optional<std::string> answer; ///< to --help or --version; then no other member counts
    std::vector<std::string> files;
    std::string outDir = ".";
    std::optional<std::string> namespaceName; ///< by default namespaceForPath(input)
    std::optional<Notation> syntax;
    bool check = false;
    bool withMain = false;
    bool copyRuntime = false;
    bool keepUnchanged = false;
    std::optional<std::string> run;
    std::vector<std::string> views;
    bool steps = false;
    OutputFormat format = OutputFormat::Text;
    Language language = Language::English;
    std::optional<std::string> html; ///< empty where --html names no file
    WarningPolicy warnings;
    std::optional<Colour> colour; ///< none: as suits the terminal
    Limits limits;

    /// Code is generated unless the user only asked to look.
    bool generatesCode() const { return !check && !run && views.empty() && !html; }
};

std::string_view version();

/// As --format spells it.
std::string nameOf(OutputFormat format);

/// The groups for parseArguments. They use the letters -h, -V and -W, and hold "help" and "version".
std::vector<OptionGroup> commonOptionGroups(Tool tool);

/// Throws UsageError for a wrong value, and for a -W name that is not among `warnings`.
CommonOptions readCommonOptions(const Arguments& arguments, Tool tool, const std::vector<WarningKind>& warnings);

/// The part of --help that lists the warnings.
std::string describeWarnings(const std::vector<WarningKind>& warnings);

} // namespace cibolo
