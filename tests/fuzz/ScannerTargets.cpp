#include "tests/fuzz/Targets.hpp"

#include "cibolo/Lanes.hpp"
#include "cibolo/ScanEngine.hpp"
#include "lexgen/emit/Emit.hpp"
#include "lexgen/emit/EngineTables.hpp"
#include "lexgen/emit/yylex/Yylex.hpp"
#include "lexgen/explain/Explain.hpp"
#include "lexgen/read/Read.hpp"
#include "lexgen/read/flex/FlexReader.hpp"

#include <sstream>

namespace cibolo::fuzz {
namespace {

using Tokens = std::vector<std::pair<KindNumber, std::string>>;

template <class Input>
Tokens tokensOf(const lexgen::EngineTables& tables, Input& input, const ScanOptions& options) {
    detail::ScanEngine engine(tables.tables, input, options);
    Tokens tokens;
    for (auto token = engine.next(); token.kind != 0; token = engine.next())
        tokens.emplace_back(token.kind, token.text);
    return tokens;
}

void compareMethods(const lexgen::EngineTables& tables, std::string_view text, Choices choices) {
    ScanOptions options{.keepSkipped = choices.below(2) == 0};
    options.method = ScanMethod::Plain;
    const Tokens plain = tokensOf(tables, text, options);
    std::string joined;
    for (const auto& token : plain) joined += token.second;
    require(!options.keepSkipped || joined == text, "the tokens add up to the input");
    options.method = choices.among({ScanMethod::Lanes, ScanMethod::Lanes128, ScanMethod::Lanes256});
    std::istringstream stream{std::string(text)};
    if (choices.below(4) == 0)
        require(tokensOf(tables, stream, options) == plain, "a stream agrees with a string");
    else
        require(tokensOf(tables, text, options) == plain, "lanes agree with the plain loop");
}

} // namespace

void readScanner(Notation notation, std::string_view bytes) {
    const Source source = lexgen::decodedFor(notation, savedFile(bytes));
    guessNotation(source, Tool::Lexgen);
    Choices choices(bytes);
    runReporting(source, [&](Diagnostics& diagnostics) {
        std::optional<lexgen::FlexFile> flex;
        if (notation == Notation::Flex) flex = lexgen::readFlex(source, {}, limits, diagnostics);
        const lexgen::ReadOptions reading{.limits = limits,
                                          .strict = notation == Notation::Cim && choices.below(8) == 0};
        const lexgen::Spec spec = flex ? flex->spec : lexgen::readSpec(source, notation, reading, diagnostics);
        if (diagnostics.hasErrors()) return;
        const lexgen::Automata automata = lexgen::buildAutomata(spec, limits, diagnostics);
        if (diagnostics.hasErrors()) return;
        CommonOptions options{.withMain = true, .steps = true, .limits = limits};
        const std::size_t stage = choices.below(4);
        if (stage == 0 && flex) lexgen::emitYylex(source, *flex, automata, ".");
        if (stage == 0 && !flex) lexgen::emitScanner(spec, automata, source.path(), options, lexgen::ScanTask::List);
        if (stage != 1) return;
        options.views = {
            choices.among({"summary", "tree", "nodes", "followpos", "transitions", "nfa", "subsets", "dfa"})};
        lexgen::showViews(spec, options, {});
    });
}

void scanText(std::string_view bytes) {
    Choices choices(bytes);
    // Each length of block is crossed, and the longest seldom, as it is slow.
    const std::size_t enoughForLanes =
        choices.below(32) == 0 ? detail::Lanes::longBlock : choices.among({std::size_t{0}, detail::Lanes::shortBlock});
    const auto parts = splitAtNul(bytes);
    const Source source = savedFile(parts.first).asUtf8();
    runReporting(source, [&](Diagnostics& diagnostics) {
        const lexgen::Spec spec = lexgen::readSpec(source, Notation::Cim, {.limits = limits}, diagnostics);
        if (diagnostics.hasErrors() || parts.second.empty()) return;
        const lexgen::EngineTables tables(spec, lexgen::buildAutomata(spec, limits, diagnostics));
        std::string text(parts.second);
        while (text.size() < enoughForLanes) text += parts.second;
        // With no spare capacity, a read past the end is a read past the allocation.
        const std::vector<char> exact(text.begin(), text.end());
        compareMethods(tables, {exact.data(), exact.size()}, choices);
    });
}

} // namespace cibolo::fuzz
