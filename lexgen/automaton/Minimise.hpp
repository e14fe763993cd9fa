#pragma once

#include "lexgen/automaton/StateTable.hpp"

#include <vector>

namespace cibolo::lexgen {

/// How a minimal automaton was reached. States are those of the table that was given, in ascending groups.
struct MinimisationRecord {
    using Group = std::vector<StateId>;

    /// A group falls in two: on `input`, `leading` go into `splitter` and `others` do not.
    struct Split {
        Group leading;
        Group others;
        ClassId input;
        Group splitter;
    };

    /// By what they accept. The dead state is left out, with every state that can never come to accept.
    std::vector<Group> initialGroups;
    std::vector<Split> splits;
    IndexVector<StateId, StateId> becomes; ///< each state's number in the result
};

/// The equivalent table with the fewest states, numbered breadth-first from its starts. Under Accepting::FirstRule
/// each state keeps only its best rule.
StateTable minimise(const StateTable& table, Accepting accepting, MinimisationRecord* record = nullptr);

} // namespace cibolo::lexgen
