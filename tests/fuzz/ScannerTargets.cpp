#include "tests/fuzz/Targets.hpp"

#include "cibolo/detail/Lanes.hpp"
#include "cibolo/detail/ScanEngine.hpp"
#include "lexgen/Lexgen.hpp"
#include "lexgen/explain/Explain.hpp"
#include "lexgen/read/Read.hpp"
#include "lexgen/tables/EngineTables.hpp"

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
    Choices choices(bytes);
    lexgen::Options options{commonOptions(notation, lexgen::viewNames(), choices)};
    options.strict = notation == Notation::Cim && choices.below(8) == 0;
    guessNotation(savedFile(bytes), Tool::Lexgen);
    checkResponse(lexgen::respond({{.specification = {{"fuzz.txt", std::string(bytes)}}}, options}));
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
