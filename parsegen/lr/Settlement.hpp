// How yacc chooses among the actions of one cell.
#pragma once

#include "parsegen/lr/ActionTable.hpp"

#include <vector>

namespace cibolo::parsegen {

struct Settlement {
    Action winner;      ///< a Shift has no target here, and stands for accepting too
    Conflict unsettled; ///< the actions that precedence left
    std::vector<Overruled> overruled;
};

/// `cell` holds any number of actions.
Settlement settle(const Grammar& grammar, const Conflict& cell);

/// The cells of a state that offer more than one action, by terminal.
std::vector<Conflict> contestedCells(const Grammar& grammar, const Automaton& automaton, StateId id);

} // namespace cibolo::parsegen
