// Works out the value of each rule that has no action.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/read/Repetitions.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"

namespace cibolo::parsegen {

/// The places of all but `error` and quoted text, which is only punctuation unless it stands alone.
std::vector<std::size_t> placesOfContents(const Grammar& grammar, const Rule& rule);

/// Gives helpers their types, and completes every rule's Semantics. A grammar with no type and no action is left alone.
void completeValues(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
