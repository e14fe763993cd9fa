// A specification taken all the way to its automata, and run just as Dfa.hpp says to run them.
#pragma once

#include "lexgen/automaton/Dfa.hpp"
#include "lexgen/read/Read.hpp"
#include "support/diagnostics/DiagnosticText.hpp"
#include "support/text/Unicode.hpp"

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace cibolo::lexgen {

inline Spec specFrom(const std::string& text, Notation notation = Notation::Cim) {
    const Source source("test", text);
    Diagnostics diagnostics;
    Spec spec = readSpec(source, notation, {}, diagnostics);
    if (diagnostics.hasErrors()) throw std::runtime_error(renderDiagnostics(diagnostics, source));
    return spec;
}

/// A rule, and the number of characters in its lexeme.
using Match = std::optional<std::pair<std::uint32_t, std::size_t>>;

class Built {
public:
    explicit Built(Spec source) : spec(std::move(source)), automata(buildAutomata(spec, {}, diagnostics)) {}
    explicit Built(const std::string& text, Notation notation = Notation::Cim) : Built(specFrom(text, notation)) {}

    Spec spec;
    Diagnostics diagnostics;
    Automata automata;

    /// The first token of the text, in which invalidCharacter stands for a byte that is not UTF-8.
    Match match(const std::u32string& text, ModeId mode = initialMode, LinePlace place = LinePlace::Start) const {
        Match best;
        StateId state = automata.tokens.start(mode, place);
        for (std::size_t length = 1; length <= text.size(); ++length) {
            state = step(automata.tokens, state, text[length - 1]);
            const std::vector<RuleId>& rules = automata.tokens.states[state].accepted;
            if (!rules.empty())
                best = {rules[0].value(), lexemeLength(automata.cuts[rules[0]], text.substr(0, length))};
        }
        const std::optional<RuleId> atEnd = automata.tokens.states[state].acceptedAtEnd;
        return atEnd ? Match({atEnd->value(), text.size()}) : best;
    }

    std::string bytesOf(char32_t character) const {
        if (character == invalidCharacter) return {static_cast<char>(invalidByteStandIn)};
        return spec.alphabet == Alphabet::Bytes ? std::string{static_cast<char>(character)}
                                                : unicode::encode(character);
    }

    StateId step(const Dfa& dfa, StateId state, char32_t character) const {
        for (const char byte : bytesOf(character)) state = dfa.step(state, static_cast<unsigned char>(byte));
        return state;
    }

private:
    std::size_t lexemeLength(const Cut& cut, const std::u32string& whole) const {
        if (cut.kind == Cut::Kind::None) return whole.size();
        for (std::size_t length = whole.size() + 1; length-- > 0;)
            if (cutsAt(cut, whole.substr(0, length), whole.substr(length))) return length;
        throw std::logic_error("the match cannot be cut");
    }

    bool cutsAt(const Cut& cut, const std::u32string& lexeme, const std::u32string& context) const {
        if (cut.kind == Cut::Kind::Search)
            return accepts(cut.lexemeStart, lexeme) && accepts(cut.contextStart, {context.rbegin(), context.rend()});
        std::size_t bytes = 0;
        for (const char32_t character : cut.kind == Cut::Kind::FixedLexeme ? lexeme : context)
            bytes += bytesOf(character).size();
        return bytes == cut.length;
    }

    bool accepts(StateId state, const std::u32string& text) const {
        for (const char32_t character : text) state = step(automata.contexts, state, character);
        return !automata.contexts.states[state].accepted.empty();
    }
};

} // namespace cibolo::lexgen
