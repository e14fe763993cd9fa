// The automata that a scanner runs: what emitters are given.
#pragma once

#include "lexgen/automaton/StateTable.hpp"
#include "lexgen/spec/Spec.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"

#include <array>
#include <cstddef>

namespace cibolo::lexgen {

/// Under Alphabet::Unicode, a byte that is not part of valid UTF-8 is one character, and is stepped as this byte.
/// Stepping the raw bytes gives the same result except at a lead byte whose sequence is cut short. Even there the
/// automaton never stops in an accepting state by mistake: if the stand-in has a transition, so has every lead byte,
/// to a state that does not accept. So only a scan that ends without accepting need look at the encoding.
constexpr unsigned char invalidByteStandIn = 0xFF;

/// A minimal automaton over bytes, with the fewest classes, numbered by their first bytes.
struct Dfa : StateTable {
    std::array<ClassId, 256> classOf{};

    StateId step(StateId state, unsigned char byte) const { return next(state, classOf[byte]); }
};

/// How to find the end of the lexeme in a match that includes trailing context.
struct Cut {
    enum class Kind {
        None,         ///< the rule has no trailing context
        FixedLexeme,  ///< the lexeme is `length` bytes
        FixedContext, ///< the context is `length` bytes
        Search,       ///< the longest lexeme that `lexemeStart` accepts and whose rest `contextStart` accepts
    };

    Kind kind = Kind::None;
    std::size_t length = 0;
    /// In Automata::contexts. It reads the match forwards from its start.
    StateId lexemeStart;
    /// In Automata::contexts. It reads the match backwards from its end, a character at a time; the bytes of one
    /// UTF-8 character keep their order.
    StateId contextStart;
};

struct Automata {
    /// No start state accepts, since a token is never empty.
    Dfa tokens;
    IndexVector<RuleId, Cut> cuts;
    /// Serves every Cut::Kind::Search; with none, it has only the dead state. Its start states may accept.
    Dfa contexts;
    std::size_t statesBeforeMinimising = 0; ///< of `tokens`, over characters, without the dead state
};

/// Also reports the warnings that need an automaton. The Spec must have been read without errors.
/// Throws LimitExceeded.
Automata buildAutomata(const Spec& spec, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::lexgen
