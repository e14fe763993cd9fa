#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "parsegen/lr/LrBudgets.hpp"

namespace cibolo::parsegen {

/// The LR(0) collection in the course's order. Its reductions have no lookaheads yet.
Automaton collectLr0(const Grammar& grammar, LrBudgets& budgets);

} // namespace cibolo::parsegen
