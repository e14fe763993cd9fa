// The one table that every generated scanner steps, a token at a time or in lanes.
#pragma once

#include "lexgen/automaton/Dfa.hpp"
#include "lexgen/tables/ModeChanges.hpp"

#include <array>
#include <cstdint>
#include <map>
#include <vector>

namespace cibolo::lexgen {

using PackedId = Index<struct PackedTag>;

/// The DFA with "accept and restart" folded in, so that it can be stepped over many tokens with no test:
///
/// - The first byte of a token leads to a *marked* state, and every later byte to an unmarked one.
/// - Where an accepting state has no transition, it takes that of the start state of the same mode (the one for a line
///   start if the token ended in a newline). So the state before a marked one tells which token has just ended.
/// - Where that cannot be done, it leads to a *stop* state. A stop's own row is only a guess at how the text goes on.
///
/// One token is matched by stepping once from a start (a stop means that nothing matches), and then on while the next
/// state is below `firstMarked`. States are numbered in these runs:
///
///     unmarked: starts and others, skipped | marked: skipped, others | stops
struct PackedTables {
    std::array<std::uint8_t, 256> classOf{};
    std::size_t classCount = 0;
    /// A column of stateCount() for each class. The state then needs no multiplying, and a step waits on one load.
    std::vector<std::uint32_t> transitions;
    IndexVector<PackedId, StateId> origin; ///< the DFA's state; deadState for a stop
    std::vector<ModeId> modeOf;            ///< by state; it means nothing for a stop, or past `restartingModes`
    std::vector<PackedId> starts;          ///< by startIndex
    std::size_t restartingModes = 0;       ///< in the modes after these, every token is followed by a stop

    PackedId firstSkipped; ///< from here to `endOfSkipped`, a state accepts a rule that skips
    PackedId firstMarked;
    PackedId endOfSkipped;
    PackedId firstStop;

    std::size_t stateCount() const { return origin.size(); }
    PackedId step(PackedId state, unsigned char byte) const {
        return PackedId{transitions[classOf[byte] * stateCount() + state.value()]};
    }
};

struct PackingOptions {
    /// Modes get copies of their own until there are this many for each of the DFA's states, and 1,024 more.
    std::size_t copiesPerState = 2;
    /// A folded change needs no stop. After any other, the stop's row guesses the mode that is given.
    std::map<RuleId, ModeChange> modeChanges;
    /// Makes tables that serve only to filter. What is copied counts as skipped, whether a rule matches it or not, and
    /// is cut into tokens wherever that saves a stop.
    bool filters = false;
};

/// A token of a rule that has trailing context or changes modes, unless that is folded, is followed by a stop.
PackedTables packTables(const Spec& spec, const Dfa& dfa, const PackingOptions& options = {});

} // namespace cibolo::lexgen
