#pragma once

#include "parsegen/lr/Allowance.hpp"
#include "parsegen/lr/Automaton.hpp"

namespace cibolo::parsegen {

/// The LR(0) collection in the course's order. Its reductions have no lookaheads yet.
Automaton collectLr0(const Grammar& grammar, Allowance& allowance);

} // namespace cibolo::parsegen
