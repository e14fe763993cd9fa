// Conflicts as diagnostics.
#pragma once

#include "parsegen/conflicts/Explanation.hpp"
#include "parsegen/lr/ActionTable.hpp"
#include "support/diagnostics/Diagnostics.hpp"

namespace cibolo::parsegen {

inline constexpr WarningKind shiftReduceWarning{"conflicts-sr", "shift/reduce conflicts"};
inline constexpr WarningKind reduceReduceWarning{"conflicts-rr", "reduce/reduce conflicts"};
inline constexpr WarningKind neverReducedWarning{"never-reduced",
                                                 "a rule that loses every conflict, and is never used"};

/// Brief: the first few groups get a line each, under the summary, and no example.
enum class Telling { Full, Brief };

/// Gives yacc's summary lines ("2 shift/reduce conflicts"; an error where %expect names another number), a warning
/// that explains each group of conflicts, and one for each rule that is never reduced.
void reportConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits, Diagnostics& diagnostics,
                     SearchSteps steps = {}, Telling telling = Telling::Full);

} // namespace cibolo::parsegen
