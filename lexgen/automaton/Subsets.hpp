// The subset construction, over a tree's positions or an NFA's states.
#pragma once

#include "lexgen/automaton/CharClasses.hpp"
#include "lexgen/automaton/Nfa.hpp"
#include "lexgen/automaton/StateTable.hpp"
#include "lexgen/automaton/SyntaxTree.hpp"
#include "support/diagnostics/Limits.hpp"

#include <vector>

namespace cibolo::lexgen {

/// `Member` is PositionId or NfaStateId.
template <class Member>
struct Subsets {
    /// States are numbered as they are found, breadth-first, from 1. Each lists every rule that it accepts, and a
    /// start state accepts if a rule is nullable.
    StateTable table;
    IndexVector<StateId, std::vector<Member>> members; ///< ascending; empty for the dead state
};

/// One transition, as it was worked out.
template <class Member>
struct SubsetStep {
    StateId from;
    std::vector<ClassId> inputs; ///< the classes that the same members read
    std::vector<Member> readers; ///< the members of `from` that read them
    StateId to;                  ///< the union of the readers' followpos, or the ε-closure of their targets
    bool isNew = false;          ///< whether this step made `to`
};

/// Both add to `steps` if it is given, and throw LimitExceeded.
Subsets<PositionId> buildSubsets(const SyntaxTree& tree, const CharClasses& classes, const Spec& spec,
                                 const Limits& limits, std::vector<SubsetStep<PositionId>>* steps = nullptr);
Subsets<NfaStateId> buildSubsets(const Nfa& nfa, const CharClasses& classes, const Spec& spec, const Limits& limits,
                                 std::vector<SubsetStep<NfaStateId>>* steps = nullptr);

} // namespace cibolo::lexgen
