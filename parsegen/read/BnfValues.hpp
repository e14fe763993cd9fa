// Works out the value of each rule that has no action, and checks the names that actions use.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/read/Repetitions.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"

namespace cibolo::parsegen {

inline constexpr WarningKind missingReturnWarning{"missing-return", "an action that can end without giving its value"};
inline constexpr WarningKind valuelessNameWarning{"valueless-name", "a name for a symbol that has no value"};

/// Gives helpers their types, and completes every rule's Semantics. A grammar with no type and no action is left alone.
void completeValues(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
