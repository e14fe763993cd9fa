// Changes to the numbers of an automaton's states.
#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "support/Digraph.hpp"

#include <functional>
#include <vector>

namespace cibolo::parsegen {

/// Keeps these states alone, in this order, and drops the transitions into any other.
void keepStates(Automaton& automaton, const std::vector<StateId>& order);

/// These two also drop the states that nothing leads to.
void putInCourseOrder(const Grammar& grammar, Automaton& automaton);
void putInSymbolOrder(Automaton& automaton);

using TransitionFilter = std::function<bool(StateId from, Symbol symbol)>;

/// Follows the usable transitions from the initial state, in the order of their symbols. With no filter, all are.
SearchTree<StateId> searchStates(const Automaton& automaton, const TransitionFilter& usable = nullptr,
                                 Next next = Next::Oldest);

/// The states that some path of usable transitions leads to, ascending.
std::vector<StateId> reachableStates(const Automaton& automaton, const TransitionFilter& usable = nullptr);

/// Adds Automaton::finalState.
void addFinalState(Automaton& automaton);

} // namespace cibolo::parsegen
