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

struct Scanned {
    Tokens tokens;
    std::vector<std::pair<std::size_t, std::uint64_t>> errors; ///< the tokens before each, and its offset

    bool operator==(const Scanned&) const = default;
};

/// Every `period` tokens, it looks at one more, gives that back and resets the mode.
template <class Input>
Scanned scanned(const lexgen::EngineTables& tables, Input& input, const ScanOptions& options, std::size_t period) {
    detail::ScanEngine engine(tables.tables, input, options);
    Scanned result;
    for (;;) {
        if ((result.tokens.size() + 1) % period == 0) {
            engine.next();
            engine.giveBack(1);
            engine.resetMode();
        }
        const BasicToken<KindNumber> token = engine.next();
        for (const LexicalError& error : engine.takeErrors())
            result.errors.emplace_back(result.tokens.size(), error.span.begin.offset);
        if (token.kind == 0) return result;
        result.tokens.emplace_back(token.kind, token.text);
    }
}

void compareMethods(const lexgen::EngineTables& tables, std::string_view text, Choices choices) {
    ScanOptions options{.keepSkipped = choices.below(2) == 0};
    options.method = ScanMethod::Plain;
    const std::size_t period = choices.among({SIZE_MAX, std::size_t{7}});
    const Scanned plain = scanned(tables, text, options, period);
    std::string joined;
    for (const auto& token : plain.tokens) joined += token.second;
    require(!options.keepSkipped || joined == text, "the tokens add up to the input");
    options.method =
        choices.among({ScanMethod::Lanes, ScanMethod::Lanes128, ScanMethod::Lanes256, ScanMethod::Lanes512});
    std::istringstream stream{std::string(text)};
    if (choices.below(4) == 0)
        require(scanned(tables, stream, options, period) == plain, "a stream agrees with a string");
    else
        require(scanned(tables, text, options, period) == plain, "lanes agree with the plain loop");
}

std::string filtered(const lexgen::EngineTables& tables, const std::string& text) {
    std::istringstream in(text);
    std::ostringstream out;
    detail::filterText(tables.program(), in, out, [](const LexicalError&) {});
    return out.str();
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
        const lexgen::Automata automata = lexgen::buildAutomata(spec, limits, diagnostics);
        const lexgen::EngineTables tables(spec, automata);
        std::string text(parts.second);
        while (text.size() < enoughForLanes) text += parts.second;
        // With no spare capacity, a read past the end is a read past the allocation.
        const std::vector<char> exact(text.begin(), text.end());
        compareMethods(tables, {exact.data(), exact.size()}, choices);
        require(filtered({spec, automata, true}, text) == filtered(tables, text),
                "a filter's own tables change nothing");
    });
}

} // namespace cibolo::fuzz
