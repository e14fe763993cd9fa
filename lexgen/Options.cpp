// lexgen's command line.
#include "lexgen/Lexgen.hpp"

#include "lexgen/explain/Explain.hpp"
#include "lexgen/flex/FlexCommand.hpp"
#include "lexgen/flex/read/FlexWarnings.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

std::vector<WarningKind> warningKinds() {
    std::vector<WarningKind> kinds(warnings::all.begin(), warnings::all.end());
    kinds.insert(kinds.end(), warnings::ofFlex.begin(), warnings::ofFlex.end());
    return kinds;
}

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
           describeOptions(optionGroups()) + "\nViews: " + join(viewNames(), ", ") + '\n' +
           describeWarnings(warningKinds());
}

} // namespace

Options readOptions(const Invocation& invocation) {
    const Arguments arguments = parseArguments(spellOutFlexOptions(invocation.words), optionGroups());
    const bool isFlex = isFlexName(invocation.program);
    if (arguments.has("help") || arguments.has("usage")) return {{.answer = helpText()}};
    if (arguments.has("version") && isFlex) return {{.answer = flexVersionText(invocation.program)}};
    if (arguments.has("version"))
        return {{.answer = fmt::format("lexgen (Cibolo) {}\nCompatible with flex {}\n", version(), flexVersion)}};

    Options options{readCommonOptions(arguments, Tool::Lexgen, warningKinds())};
    options.alphabet = arguments.has("bytes") ? Alphabet::Bytes : Alphabet::Unicode;
    options.strict = arguments.has("strict");
    options.filters = arguments.has("filter");
    options.flex = readFlexOptions(arguments, invocation);
    options.flexFlag = arguments.firstOf(flexOptionGroup());
    if (isFlex && !options.syntax) options.syntax = Notation::Flex;
    if (options.files.empty() && (isFlex || (options.run != "-" && invocation.isInputPiped()))) options.files = {"-"};

    if (options.files.empty()) throw UsageError("name a specification, or - for standard input");
    if (options.filters && !options.run && !options.withMain)
        throw UsageError("--filter needs --run FILE, to filter now, or --main, to generate a filter");
    if (options.run == "-" && options.files.front() == "-")
        throw UsageError("standard input cannot be both the specification and the text for --run");
    checkViews(options);
    return options;
}

} // namespace cibolo::lexgen
