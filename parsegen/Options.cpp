// parsegen's command line.
#include "parsegen/Parsegen.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/ll/LlTable.hpp"
#include "parsegen/read/Read.hpp"
#include "parsegen/tables/FewestConflicts.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

std::vector<WarningKind> warningKinds() {
    std::vector<WarningKind> kinds = readerWarnings();
    kinds.insert(kinds.end(), {shiftReduceWarning, reduceReduceWarning, neverReducedWarning, llConflictWarning,
                               tooManyOptionsWarning});
    for (const WarningKind& kind : yacc::bisonWarnings()) kinds.push_back(kind);
    return kinds;
}

std::vector<OptionGroup> optionGroups() {
    std::vector<OptionGroup> groups = commonOptionGroups(Tool::Parsegen);
    groups.insert(groups.begin() + 1,
                  {"Parsing",
                   {{"algorithm", '\0', "NAME", "{} (default slr; lalr for yacc)", algorithmNames()},
                    {"generate", '\0', "N", "print N random sentences, one a line, and write no files"},
                    {"seed", '\0', "N", "where --generate starts its random numbers (default 1)"}}});
    groups.insert(groups.begin() + 1,
                  {"Reading a grammar",
                   {{"epsilon", '\0', "WORD", "this word is the empty string"},
                    {"letters", '\0', "", "without blanks, each small letter is a terminal"},
                    {"words", '\0', "", "without blanks, a run of small letters is one terminal"}}});
    groups.push_back(yacc::bisonOptionGroup());
    return groups;
}

std::string helpText() {
    return "Usage: parsegen [OPTION]... FILE\n"
           "Generates a parser (Parser.hpp, Parser.cpp, TokenConstants.hpp and SymbolConstants.hpp) from a grammar in\n"
           "the bnf, ebnf or arrow notation, or what bison would write from a yacc file.\n" +
           describeOptions(optionGroups()) + "\nViews: " + join(viewNames(ViewOf::Grammar), ", ") +
           ";\n       with --run also " + join(viewNames(ViewOf::Run), ", ") + '\n' + describeWarnings(warningKinds());
}

} // namespace

std::vector<std::string> algorithmNames() {
    std::vector<std::string> names(std::begin(lrAlgorithmNames), std::end(lrAlgorithmNames));
    names.emplace_back("ll1");
    return names;
}

void Options::chooseAlgorithm(std::string_view name) {
    topDown = name == "ll1";
    for (std::size_t place = 0; place < std::size(lrAlgorithmNames); ++place)
        if (lrAlgorithmNames[place] == name) algorithm = static_cast<LrAlgorithm>(place);
}

Options readOptions(const Invocation& invocation) {
    const Arguments arguments = yacc::parseAsBison(invocation, optionGroups());
    if (arguments.has("help")) return {{.answer = helpText()}};
    if (const auto answer = yacc::bisonAnswer(arguments, invocation.program)) return {{.answer = answer}};
    if (arguments.has("version")) return {{.answer = fmt::format("parsegen (Cibolo) {}\n", version())}};

    Options options{readCommonOptions(arguments, Tool::Parsegen, warningKinds())};
    options.bison = yacc::readBisonOptions(arguments, invocation, options);
    options.bisonFlag = arguments.firstOf(yacc::bisonOptionGroup());
    if (const auto name = arguments.last("algorithm")) options.chooseAlgorithm(*name);
    options.sentences = arguments.number("generate");
    options.seed = arguments.number("seed").value_or(options.seed);
    for (const auto& [name, value] : arguments.options) {
        if (name == "epsilon") options.reading.emptyWords.push_back(value);
        if (name == "letters") options.reading.runs = Runs::Letters;
        if (name == "words") options.reading.runs = Runs::Words;
    }

    if (options.files.empty()) throw UsageError("name a grammar, or - for standard input");
    if (options.files.size() > 1)
        throw UsageError(fmt::format("name one grammar; to try it on {0}, write --run {0}", options.files[1]));
    if (arguments.has("seed") && !options.sentences) throw UsageError("--seed is for --generate N");
    if (options.sentences && !options.generatesCode())
        throw UsageError("--generate cannot be joined with --check, --run, --show or --html");
    if (options.run == "-" && options.files.front() == "-")
        throw UsageError("standard input cannot be both the grammar and the tokens for --run");
    checkViews(options);
    return options;
}

} // namespace cibolo::parsegen
