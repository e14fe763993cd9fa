#include "Options.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/ll/LlTable.hpp"
#include "parsegen/read/Read.hpp"
#include "support/Failure.hpp"

#include <fmt/core.h>

#include <utility>

namespace cibolo::parsegen {
namespace {

std::vector<WarningKind> warningKinds() {
    std::vector<WarningKind> kinds = readerWarnings();
    kinds.insert(kinds.end(), {shiftReduceWarning, reduceReduceWarning, neverReducedWarning, llConflictWarning});
    for (const WarningKind& kind : yacc::bisonWarnings()) kinds.push_back(kind);
    return kinds;
}

LrAlgorithm lrAlgorithmNamed(const std::string& name) {
    using enum LrAlgorithm;
    for (const LrAlgorithm algorithm : {Lr0, Slr, Lalr, Ielr, Lr1})
        if (nameOf(algorithm) == name) return algorithm;
    throw UsageError(fmt::format("--algorithm takes lr0, slr, lalr, ielr, lr1 or ll1, not '{}'", name));
}

std::string onlyFile(const std::vector<std::string>& files) {
    if (files.empty()) throw UsageError("name a grammar, or - for standard input");
    if (files.size() > 1)
        throw UsageError(fmt::format("name one grammar; to try it on {0}, write --run {0}", files[1]));
    return files.front();
}

/// The first of bison's options that is given.
std::optional<std::string> bisonOptionIn(const Arguments& arguments) {
    for (const OptionSpec& option : yacc::bisonOptionGroup().options)
        if (arguments.has(option.name)) return option.letter ? std::string{'-', option.letter} : "--" + option.name;
    return std::nullopt;
}

std::vector<OptionGroup> optionGroups() {
    std::vector<OptionGroup> groups = commonOptionGroups(Tool::Parsegen);
    groups.insert(groups.begin() + 1,
                  {"Parsing",
                   {{"algorithm", '\0', "NAME", "lr0, slr, lalr, ielr, lr1 or ll1 (default slr; lalr for yacc)"},
                    {"generate", '\0', "N", "print N random sentences, one a line, and write no files"},
                    {"seed", '\0', "N", "where --generate starts its random numbers (default 1)"}}});
    groups.push_back(yacc::bisonOptionGroup());
    return groups;
}

std::string helpText() {
    return "Usage: parsegen [OPTION]... FILE\n"
           "Generates a parser (Parser.hpp, Parser.cpp, TokenConstants.hpp and SymbolConstants.hpp) from a grammar in\n"
           "the bnf or arrow notation, or what bison would write from a yacc file.\n" +
           describeOptions(optionGroups()) +
           "\nViews: summary, grammar, first, follow, items, table, conflicts, classify;\n"
           "       with --run also trace, derivation, tree\n" +
           describeWarnings(warningKinds());
}

} // namespace

std::optional<std::string> answerQuestion(const Arguments& arguments, std::string_view program) {
    if (arguments.has("help")) return helpText();
    if (arguments.has("version"))
        return yacc::standsInForBison(program) ? yacc::bisonVersionText()
                                               : fmt::format("parsegen (Cibolo) {}\n", version());
    // Where a system keeps bison-runtime, the catalogue that parsers built with YYENABLE_NLS look in.
    if (arguments.has("print-localedir")) return "/usr/share/locale\n";
    return std::nullopt;
}

Arguments readArguments(const Invocation& invocation) {
    Arguments arguments =
        parseArguments(yacc::withBareWarningsFilled(invocation.words, invocation.program), optionGroups());
    yacc::translateBisonValues(arguments);
    return arguments;
}

Options readOptions(const Arguments& arguments, std::string_view program) {
    Options options{readCommonOptions(arguments, Tool::Parsegen, warningKinds())};
    options.bison = yacc::readBisonOptions(arguments, program);
    options.check = options.check || options.bison.syntaxOnly;
    const bool onlyLooks = options.check || options.run || !options.views.empty();
    if (!onlyLooks && (yacc::standsInForBison(program) || bisonOptionIn(arguments)))
        options.pageWithCode = std::exchange(options.html, std::nullopt);
    const std::optional<std::string> algorithm = arguments.last("algorithm");
    options.topDown = algorithm == "ll1";
    if (algorithm && !options.topDown) options.algorithm = lrAlgorithmNamed(*algorithm);
    options.sentences = arguments.number("generate");
    options.seed = arguments.number("seed").value_or(options.seed);
    options.file = onlyFile(arguments.files);

    if (arguments.has("seed") && !options.sentences) throw UsageError("--seed is for --generate N");
    if (options.sentences && !options.generatesCode())
        throw UsageError("--generate cannot be joined with --check, --run, --show or --html");
    if (options.run == "-" && options.file == "-")
        throw UsageError("standard input cannot be both the grammar and the tokens for --run");
    checkViews(options);
    return options;
}

void checkOptionsFit(const Arguments& arguments, const Options& options, Notation notation) {
    if (notation != Notation::Yacc) {
        if (const auto option = bisonOptionIn(arguments))
            throw UsageError(fmt::format("{} is for yacc files, and {} is in {} notation{}", *option, options.file,
                                         nameOf(notation), option == "-o" ? "; --out-dir says where files go" : ""));
    } else if (options.withMain || options.copyRuntime) {
        throw UsageError(
            fmt::format("--{} is not for yacc files: their parsers use no runtime, and their main is yours",
                        options.withMain ? "main" : "copy-runtime"));
    } else if (options.topDown && options.generatesCode() && !options.sentences) {
        throw UsageError("a yacc file's actions need an LR parser; ll1 works with --check, --run, --show and --html");
    }
}

} // namespace cibolo::parsegen
