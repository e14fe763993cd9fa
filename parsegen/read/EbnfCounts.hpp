// Counted repetitions: ISO's `3 * x`, and `x{3}` or `x{2,3}` as in a regular expression.
#pragma once

#include "parsegen/read/EbnfWords.hpp"

namespace cibolo::parsegen {

/// Moves past `{3}` or `{2,3}`, if that comes next, and gives it. Otherwise it gives "".
std::string_view takeCount(Cursor& cursor);

/// Writes the copies out. In classic BNF `3 * x` is a product, so it is a count only if `isIso`.
void writeOutCounts(EbnfWords& words, bool isIso, Reading& reading);

} // namespace cibolo::parsegen
