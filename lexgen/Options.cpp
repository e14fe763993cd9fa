#include "Options.hpp"

#include "lexgen/emit/yylex/FlexCommand.hpp"
#include "lexgen/explain/Explain.hpp"
#include "lexgen/read/flex/FlexWarnings.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/Failure.hpp"
#include "support/ToolMain.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

namespace cibolo::lexgen {
namespace {

std::vector<WarningKind> warningKinds() {
    std::vector<WarningKind> kinds(warnings::all.begin(), warnings::all.end());
    kinds.insert(kinds.end(), warnings::ofFlex.begin(), warnings::ofFlex.end());
    return kinds;
}

/// Whether a file or a pipe has been connected to standard input, and has something in it.
bool isInputPiped() {
    return isatty(STDIN_FILENO) == 0 && std::ungetc(std::getc(stdin), stdin) != EOF;
}

void checkCombination(const Options& options) {
    if (options.files.empty()) throw UsageError("name a specification, or - for standard input");
    if (options.task == ScanTask::Filter && !options.run && !options.withMain)
        throw UsageError("--filter needs --run FILE, to filter now, or --main, to generate a filter");
    if (options.run == "-" && options.files.front() == "-")
        throw UsageError("standard input cannot be both the specification and the text for --run");
    checkViews(options);
}

} // namespace

std::vector<OptionGroup> optionGroups() {
    std::vector<OptionGroup> groups = commonOptionGroups(Tool::Lexgen);
    groups.insert(groups.begin() + 1,
                  {"Scanning",
                   {{"bytes", '\0', "", "scan bytes (Latin-1 or binary input) rather than UTF-8"},
                    {"filter", '\0', "", "with --run or --main: copy the input, making the rules' replacements"},
                    {"strict", '\0', "", "take only the cim language of 1988"}}});
    groups.insert(groups.begin() + 2, flexOptionGroup());
    return groups;
}

std::string helpText() {
    return "Usage: lexgen [OPTION]... FILE\n"
           "Generates a scanner (Scanner.hpp and Scanner.cpp) from a specification in the cim, sets or definitions\n"
           "notation, or what flex would write from a flex file.\n" +
           describeOptions(optionGroups()) +
           "\nViews: summary, tree, nodes, followpos, transitions, nfa, subsets, dfa\n" +
           describeWarnings(warningKinds());
}

std::string versionText(std::string_view program) {
    // Build systems take the number that follows the program's name for the version of flex.
    if (isFlexName(program))
        return fmt::format("{} {} compatible: this is lexgen (Cibolo) {}\n", program, flexVersion, version());
    return fmt::format("lexgen (Cibolo) {}\nCompatible with flex {}\n", version(), flexVersion);
}

Options readOptions(const Arguments& arguments, std::string_view program) {
    Options options{readCommonOptions(arguments, Tool::Lexgen, warningKinds())};
    options.flex = readFlexOptions(arguments, program);
    options.flexFlag = firstFlexOption(arguments);
    if (isFlexName(program) && !options.syntax) options.syntax = Notation::Flex;
    options.files = arguments.files;
    if (options.files.empty() && (isFlexName(program) || (options.run != "-" && isInputPiped()))) options.files = {"-"};
    options.task = arguments.has("filter") ? ScanTask::Filter : ScanTask::List;
    const bool onlyLooks = options.check || !options.views.empty();
    options.reading = {.limits = options.limits,
                       .alphabet = arguments.has("bytes") ? Alphabet::Bytes : Alphabet::Unicode,
                       .strict = arguments.has("strict"),
                       .needsScanner = !onlyLooks || options.run || options.html ||
                                       (!options.views.empty() && viewsNeedScanner(options))};
    checkCombination(options);
    return options;
}

void checkOptionsFor(Notation notation, const Options& options) {
    if (options.files.size() > 1 && notation != Notation::Flex)
        throw UsageError(fmt::format("name one specification; to try it on {0}, write --run {0}", options.files[1]));
    if (options.flexFlag && notation != Notation::Flex)
        throw UsageError(
            fmt::format("{} is for flex files, and this file is in {} notation", *options.flexFlag, nameOf(notation)));
    if (notation == Notation::Flex && (options.namespaceName || options.copyRuntime))
        throw UsageError(fmt::format("--{} is not for flex files, whose scanners stand alone and take --prefix",
                                     options.copyRuntime ? "copy-runtime" : "namespace"));
    if (options.reading.strict && notation != Notation::Cim)
        throw UsageError(fmt::format("--strict is for cim, and this file is in {} notation", nameOf(notation)));
}

} // namespace cibolo::lexgen
