// The warnings that take an automaton to find.
#pragma once

#include "lexgen/automaton/CharClasses.hpp"
#include "lexgen/automaton/StateTable.hpp"
#include "support/diagnostics/Diagnostics.hpp"

namespace cibolo::lexgen {

/// `table` is the subset construction's, for all of the rules.
void checkRules(const Spec& spec, const StateTable& table, const CharClasses& classes, Diagnostics& diagnostics);

} // namespace cibolo::lexgen
