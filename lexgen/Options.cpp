#include "Options.hpp"

#include "lexgen/explain/Explain.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/Failure.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

std::vector<WarningKind> warningKinds() {
    return {warnings::all.begin(), warnings::all.end()};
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
    return groups;
}

std::string helpText() {
    return "Usage: lexgen [OPTION]... FILE\n"
           "Generates a scanner (Scanner.hpp and Scanner.cpp) from a specification in the cim, sets or definitions\n"
           "notation, or what flex would write from a flex file.\n" +
           describeOptions(optionGroups()) + "\nViews: summary, tree, nodes, followpos, transitions, nfa, dfa\n" +
           describeWarnings(warningKinds());
}

Options readOptions(const Arguments& arguments) {
    Options options{readCommonOptions(arguments, Tool::Lexgen, warningKinds())};
    options.files = arguments.files;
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
    if (options.reading.strict && notation != Notation::Cim)
        throw UsageError(fmt::format("--strict is for cim, and this file is in {} notation", nameOf(notation)));
}

} // namespace cibolo::lexgen
