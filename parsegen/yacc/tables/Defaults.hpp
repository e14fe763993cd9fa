// Which reduction a state makes on the terminals that it does not expect. It decides when yylex is called and which
// actions run before an error is found, so it is chosen exactly as bison chooses it.
#pragma once

#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/yacc/read/Settings.hpp"

#include <optional>

namespace cibolo::parsegen::yacc {

struct StatePlan {
    Row row;                           ///< accepting is among its shifts: the end marker leads to the final state
    std::optional<RuleId> defaultRule; ///< the start rule in the final state
    bool consistent = false;           ///< it needs no lookahead to choose a reduction
};

/// The table must be in StateOrder::Yacc.
StatePlan planState(const ActionTable& table, StateId state, const Settings& settings);

} // namespace cibolo::parsegen::yacc
