// The LR algorithms. Each has a file of its name, and buildAutomaton in Automaton.cpp puts them together.
//
// All begin with the LR(0) states. They differ in the terminals on which a state reduces, its *lookaheads*, and the two
// strongest also split some states into copies.
#pragma once

#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/lr/LrBudgets.hpp"

namespace cibolo::parsegen {

/// The LR(0) collection in the course's order. Its reductions have no lookaheads yet.
Automaton collectLr0(const Grammar& grammar, LrBudgets& budgets);

void addLr0Lookaheads(const Grammar& grammar, Automaton& automaton);
void addSlrLookaheads(const Grammar& grammar, const FirstFollow& sets, Automaton& automaton);
void addLalrLookaheads(const Grammar& grammar, const FirstFollow& sets, Automaton& automaton);

/// These two take the LR(0) states in symbol order. The first copy of each keeps its place, and the others come last.
Automaton splitForLr1(const Grammar& grammar, const FirstFollow& sets, const Automaton& cores, LrBudgets& budgets);
Automaton splitForIelr(const Grammar& grammar, const FirstFollow& sets, Automaton cores, LrBudgets& budgets);

} // namespace cibolo::parsegen
