// Bison's command line.
#pragma once

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/yacc/emit/FileNames.hpp"
#include "parsegen/yacc/read/Settings.hpp"
#include "parsegen/yacc/report/StateFacts.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/tool/CommonOptions.hpp"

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
    bool isStandIn = false;              ///< parsegen was called by one of the names that with-cibolo gives it
    Telling telling = Telling::Full;     ///< of conflicts
    std::optional<std::string> pageFile; ///< --html as bison has it: beside the parser, not instead of it
};

OptionGroup bisonOptionGroup();
std::vector<WarningKind> bisonWarnings();

/// parseArguments, with bison's abbreviations, and the meanings that it gives to a bare -W, -Wall and -Wother.
Arguments parseAsBison(const Invocation& invocation, const std::vector<OptionGroup>& groups);

/// What bison's --version or --print-localedir prints, if one of them is asked for.
std::optional<std::string> bisonAnswer(const Arguments& arguments, std::string_view program);

/// Some of bison's options change what the `common` ones ask for. Throws UsageError.
BisonOptions readBisonOptions(const Arguments& arguments, const Invocation& invocation, CommonOptions& common);

} // namespace cibolo::parsegen::yacc
