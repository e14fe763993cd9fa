// From an automaton over characters to one over bytes.
#pragma once

#include "lexgen/automaton/CharClasses.hpp"
#include "lexgen/automaton/Dfa.hpp"

namespace cibolo::lexgen {

/// States keep their numbers; those that are part of the way through a UTF-8 sequence come after them. The classes
/// must be disjoint. If the table is minimal, so is the result. Throws LimitExceeded.
Dfa lowerToBytes(StateTable table, const CharClasses& classes, const Spec& spec, const Limits& limits);

} // namespace cibolo::lexgen
