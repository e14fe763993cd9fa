// Bison's command line.
#pragma once

#include "parsegen/emit/yyparse/code/FileNames.hpp"
#include "parsegen/emit/yyparse/report/StateFacts.hpp"
#include "parsegen/read/yacc/Settings.hpp"
#include "support/CommandLine.hpp"
#include "support/Diagnostics.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::parsegen::yacc {

struct BisonOptions {
    std::vector<Definition> definitions; ///< whatever the file could also say
    ReportDetail reportDetail;
    std::string reportFile;
    std::optional<std::string> graphFile; ///< empty where -g names no file
    PrefixMap paths;
    bool xml = false;
    bool syntaxOnly = false;
};

/// Whether parsegen was called by one of the names that with-cibolo gives it.
bool standsInForBison(std::string_view program);
/// What --version prints under those names.
std::string bisonVersionText();

OptionGroup bisonOptionGroup();
std::vector<WarningKind> bisonWarnings();

/// Bison's -W alone is -Wall. Under its own name parsegen takes `-W NAME` too, where the next word can be a NAME.
std::vector<std::string> withBareWarningsFilled(std::vector<std::string> words, std::string_view program);
/// Gives -Wall, -Wother and --color=tty the meaning that they have in bison.
void translateBisonValues(Arguments& arguments);

/// Throws UsageError.
BisonOptions readBisonOptions(const Arguments& arguments, std::string_view program);

} // namespace cibolo::parsegen::yacc
