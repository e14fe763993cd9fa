// `~x`: everything up to and including the first x.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/diagnostics/Budget.hpp"
#include "support/diagnostics/Limits.hpp"

namespace cibolo::lexgen {

/// Adds to `spec` an ordinary expression for the texts that end with a match of `closer`, and have no shorter
/// beginning that does. The closer is the pattern of a rule that is not in `spec`, and must not match the empty text.
/// Throws LimitExceeded, which blames that rule.
RegexId upToFirst(const Rule& closer, Spec& spec, const Limits& limits, Budget& budget);

} // namespace cibolo::lexgen
