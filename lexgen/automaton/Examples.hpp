// Shortest inputs, to show in warnings.
#pragma once

#include "lexgen/automaton/CharClasses.hpp"
#include "lexgen/automaton/StateTable.hpp"

#include <string>

namespace cibolo::lexgen {

/// The member that a reader will find plainest: a letter or digit before punctuation, and that before the rest.
/// The set must not be empty.
char32_t plainestMember(const CharSet& set);

/// The shortest text, other than the empty one, that leads to each state of a table that is numbered breadth-first.
/// In such a table the first transition into a state, row by row, ends a shortest path.
class Examples {
public:
    Examples(const StateTable& table, const CharClasses& classes);

    /// The states that some text leads to, nearest first.
    const std::vector<StateId>& reached() const { return reached_; }
    /// For a state that is reached.
    std::u32string textFor(StateId state) const;

private:
    char32_t plainestStep(StateId from, StateId to) const;

    const StateTable& table_;
    IndexVector<ClassId, char32_t> plainest_;
    std::vector<StateId> reached_;
    IndexVector<StateId, StateId> previous_; ///< deadState where not reached
    IndexVector<StateId, bool> isStart_;
};

} // namespace cibolo::lexgen
