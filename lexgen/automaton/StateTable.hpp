// A deterministic automaton over numbered classes of input, be they of characters or of bytes.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/Digraph.hpp"
#include "support/Index.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace cibolo::lexgen {

using StateId = Index<struct StateTag>;
using ClassId = Index<struct ClassTag>;

/// Where a missing transition leads. It accepts nothing, and leads only to itself.
constexpr StateId deadState{0};

struct State {
    /// The rules that match the text read so far, best first. Empty where the state does not accept.
    std::vector<RuleId> accepted;
    /// If the input ends in this state, this rule matches all the text read, with nothing to give back, and beats
    /// `accepted`. See TrailingContext::orEndOfInput.
    std::optional<RuleId> acceptedAtEnd;

    bool operator==(const State&) const = default;
};

/// Which start state of a mode is meant.
enum class LinePlace { Within, Start };

/// Where the start state of a mode is in StateTable::starts.
constexpr std::size_t startIndex(ModeId mode, LinePlace place) {
    return 2 * std::size_t{mode.value()} + (place == LinePlace::Start ? 1 : 0);
}

struct StateTable {
    std::size_t classCount = 0;
    IndexVector<StateId, State> states;
    std::vector<StateId> transitions; ///< a row of classCount for each state
    /// By startIndex. A mode's two are the same state unless it has an anchored rule, and are deadState if it has
    /// no rule that can match.
    std::vector<StateId> starts;

    StateId next(StateId state, ClassId input) const { return transitions[state.value() * classCount + input.value()]; }
    StateId& next(StateId state, ClassId input) { return transitions[state.value() * classCount + input.value()]; }
    StateId start(ModeId mode, LinePlace place) const { return starts[startIndex(mode, place)]; }
    IndexRange<ClassId> classes() const { return IndexRange<ClassId>{classCount}; }

    /// The states that these lead to, themselves included, breadth-first. The dead state is in it only as a root.
    std::vector<StateId> reachedFrom(const std::vector<StateId>& roots) const {
        const auto successors = [&](StateId state, auto leadsTo) {
            for (const ClassId input : classes())
                if (next(state, input) != deadState) leadsTo(next(state, input));
        };
        return searchFrom(states.size(), roots, successors).order;
    }

    /// Appends a state with no transitions.
    StateId add(State state) {
        transitions.resize(transitions.size() + classCount, deadState);
        return states.add(std::move(state));
    }
};

} // namespace cibolo::lexgen
