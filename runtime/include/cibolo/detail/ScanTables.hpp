// The tables that lexgen gives the engine.
#pragma once

#include "KindNumber.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo::detail {

using ScanState = std::uint32_t;
using ScanMode = std::uint32_t;
/// From 1, in file order, with the `end` rules last; 0 is no rule.
using ScanRuleNumber = std::uint32_t;

constexpr ScanMode noMode = UINT32_MAX;

/// How to find the end of the lexeme in a match that includes trailing context.
enum class ContextCut : std::uint8_t { None, FixedLexeme, FixedContext, Search };

struct ScanRule {
    KindNumber kind = 0;
    bool skips = false;
    bool pops = false;
    ScanMode pushes = noMode;
    ContextCut cut = ContextCut::None;
    std::uint32_t fixedLength = 0;
    ScanState lexemeStart = 0; ///< in ContextTables, for a Search
    ScanState contextStart = 0;
    const char* error = nullptr; ///< the message, if its token is a mistake
};

struct Match {
    std::size_t length = 0;
    ScanState state = 0;     ///< the one that accepted; a stop for an error
    ScanRuleNumber rule = 0; ///< none for a character that starts no token
};

/// The kinds that `layout` names.
struct LayoutTables {
    KindNumber newline = 0; ///< 0 if there is no layout
    KindNumber indent = 0;
    KindNumber dedent = 0;
    const std::int8_t* nestingOf = nullptr; ///< by kind: 1 for an opening bracket, -1 for a closing one, or 0
};

/// A plain DFA, dead in state 0, that reads lexemes forwards and trailing contexts backwards.
struct ContextTables {
    const std::uint32_t* columnOf = nullptr;
    const ScanState* transitions = nullptr;
    const std::uint8_t* accepts = nullptr;
};

/// A DFA with "accept and restart" folded in. The first byte of a token leads to a *marked* state, also from the
/// accepting state of the token before; where only the plain loop can tell what comes next, a byte leads to a *stop*.
/// States are numbered in these runs:
///
///     unmarked: starts and others, skipped | marked: skipped, others | stops
struct ScanTables {
    /// Lanes compare states as signed 16-bit numbers.
    static constexpr ScanState mostNarrowStates = INT16_MAX;

    /// By byte: the next state is columns[byte][state], which takes no arithmetic between one load and the next.
    const std::uint16_t* columns[256] = {};
    /// Instead, past mostNarrowStates: the next state is wideTransitions[wideColumnOf[byte] + state].
    const std::uint32_t* wideTransitions = nullptr;
    const std::uint32_t* wideColumnOf = nullptr;

    const KindNumber* kindOf = nullptr; ///< by state; the error kind for a stop
    const ScanRuleNumber* ruleOf = nullptr;
    const ScanRuleNumber* ruleAtEndOf = nullptr; ///< the rule that wins if the input ends here; null if none ever does
    const std::uint8_t* readsOn = nullptr;       ///< whether some byte continues the token
    const ScanRule* rules = nullptr;             ///< rule 0 gives the error kind
    const ScanState* starts = nullptr;           ///< two for each mode: within a line, and at its start
    const char* const* modeNames = nullptr;      ///< may be null
    const ScanRuleNumber* endRuleOf = nullptr;   ///< by mode; null if no mode has an `end` rule
    /// The table enters and leaves a *folded* mode with no stop. Both are null if there is none.
    const std::uint8_t* isFolded = nullptr; ///< by mode
    const ScanMode* modeOf = nullptr;       ///< by state

    ScanState firstSkipped = 0;
    ScanState firstMarked = 0;
    ScanState endOfSkipped = 0;
    ScanState firstStop = 0;
    KindNumber errorKind = 0; ///< that of a byte-order mark follows it
    bool byteMode = false;
    /// Set in tables that serve only to filter. Their skipped states are those of text that is copied, which the lanes
    /// cut into tokens at will.
    bool skipsCopies = false;
    ContextTables contexts;
    LayoutTables layout;

    constexpr void setTransitions(const std::uint16_t* transitions, const std::uint32_t* columnOf) {
        for (std::size_t byte = 0; byte < 256; ++byte) columns[byte] = transitions + columnOf[byte];
    }

    constexpr void setTransitions(const std::uint32_t* transitions, const std::uint32_t* columnOf) {
        wideTransitions = transitions;
        wideColumnOf = columnOf;
    }

    bool isNarrow() const { return wideTransitions == nullptr; }
    ScanState startAfter(char lastByte, ScanMode mode) const { return starts[2 * mode + (lastByte == '\n')]; }

    ScanState after(ScanState state, unsigned char byte) const {
        return isNarrow() ? columns[byte][state] : wideTransitions[wideColumnOf[byte] + state];
    }
    /// Only for narrow tables. States are as wide as an index here, which saves a cycle of each step.
    std::size_t step(std::size_t state, char byte) const { return columns[static_cast<unsigned char>(byte)][state]; }
};

} // namespace cibolo::detail
