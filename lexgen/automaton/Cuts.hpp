#pragma once

#include "lexgen/automaton/Dfa.hpp"

namespace cibolo::lexgen {

/// The cheapest way to cut each rule's trailing context off. The states of a Cut::Kind::Search are left to fill in.
IndexVector<RuleId, Cut> chooseCuts(const Spec& spec);

} // namespace cibolo::lexgen
