#pragma once

#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/lr/Automaton.hpp"
#include "parsegen/lr/LrBudgets.hpp"

namespace cibolo::parsegen {

/// Splits the states of an LR(0) automaton in symbol order into those of its `algorithm`, ielr or lr1. The first copy
/// of each state keeps its place, and the others come last. Lookaheads are left to findLookaheads.
Automaton splitStates(const Grammar& grammar, const FirstFollow& sets, Automaton cores, LrBudgets& budgets);

} // namespace cibolo::parsegen
