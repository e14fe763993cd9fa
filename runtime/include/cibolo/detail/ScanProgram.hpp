// What `lexgen --run` and a generated main do: list the tokens of a text, or filter it.
#pragma once

#include "../OpenMode.hpp"
#include "../SourceSpan.hpp"
#include "../Token.hpp"
#include "Replacements.hpp"
#include "ScanTables.hpp"

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

namespace cibolo::detail {

/// What a program writes for one kind of token.
struct KindOutput {
    std::string_view cimName;
    /// Only in code from releases that had no ReplacementTables: the texts to write, with the lexeme between each two.
    const std::string_view* replacement = nullptr;
    std::size_t replacementSize = 0;
};

struct ScanProgram {
    const ScanTables* tables;
    const KindInfo* kinds;
    const KindOutput* outputs;
    ReplacementTables replacements = {};
    const ScanTables* filterTables = nullptr; ///< if there are faster ones for filtering
};

enum class ScanOutput { Text, Markdown, Json, Dot, Cim, Sets, Filter };

/// The value of --format. Throws std::runtime_error for a name that is none.
ScanOutput listingFormatNamed(const std::string& name);

struct ScanOutcome {
    /// False after an error, or after a character that starts no token if the output counts that as a failure.
    bool accepted = true;
    std::optional<OpenMode> openMode;
};

/// Is told of each error as it is met.
using ErrorSink = std::function<void(const LexicalError&)>;

/// A line for standard error, about the input that `path` names.
std::string errorLine(const LexicalError& error, const std::string& path);

/// Lists the tokens of clean input.
ScanOutcome listTokens(const ScanProgram& program, std::istream& in, ScanOutput format, std::ostream& out,
                       const ErrorSink& report);

/// Copies the input with replacements made and skipped tokens dropped, in the encoding that it came in.
ScanOutcome filterText(const ScanProgram& program, std::istream& in, std::ostream& out, const ErrorSink& report);

/// Lists or filters text as it was saved. Throws ScanError if it cannot read, and std::runtime_error if it cannot
/// write.
ScanOutcome scanStream(const ScanProgram& program, std::istream& in, ScanOutput output, std::ostream& out,
                       const ErrorSink& report);

/// The whole of a generated main.
int scanMain(const ScanProgram& program, ScanOutput byDefault, int argc, char** argv, std::ostream& out,
             std::ostream& errors);

} // namespace cibolo::detail
