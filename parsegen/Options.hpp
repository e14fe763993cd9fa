// parsegen's command line.
#pragma once

#include "parsegen/emit/yyparse/BisonCommand.hpp"
#include "parsegen/lr/Automaton.hpp"
#include "support/CommandLine.hpp"
#include "support/CommonOptions.hpp"
#include "support/ToolMain.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen {

struct Options : CommonOptions {
    std::string file;
    std::optional<LrAlgorithm> algorithm; ///< none: the notation's default, unless `topDown`
    bool topDown = false;                 ///< --algorithm ll1
    std::optional<std::size_t> sentences; ///< --generate
    std::uint64_t seed = 1;
    yacc::BisonOptions bison;
    std::optional<std::string> pageWithCode; ///< --html as bison has it: beside the parser, not instead of it
};

/// What --help, --version or --print-localedir prints, if one of them is given.
std::optional<std::string> answerQuestion(const Arguments& arguments, std::string_view program);

// These throw UsageError.
Arguments readArguments(const Invocation& invocation);
Options readOptions(const Arguments& arguments, std::string_view program);
/// Some options are only for yacc files, and some for all others.
void checkOptionsFit(const Arguments& arguments, const Options& options, Notation notation);

} // namespace cibolo::parsegen
