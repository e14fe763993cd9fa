// Builds a table, and where options and groups give it conflicts, writes them out and builds it again.
#pragma once

#include "parsegen/ll/LlTable.hpp"
#include "parsegen/lr/ActionTable.hpp"

namespace cibolo::parsegen {

inline constexpr WarningKind tooManyOptionsWarning{"too-many-options",
                                                   "options that cause a conflict, and are too many to write out"};

// Each replaces the grammar with the one that its table is of. A grammar that has no conflict, or expects those that it
// has, stays as it is.
ActionTable lrWithFewestConflicts(Grammar& grammar, LrAlgorithm algorithm, const Limits& limits,
                                  Diagnostics& diagnostics);
LlTable llWithFewestConflicts(Grammar& grammar, Steps steps, const Limits& limits);

} // namespace cibolo::parsegen
