// Cuts words that hold several symbols, as `aSb` and `(Sum)` do.
#pragma once

#include "parsegen/read/ArrowWords.hpp"

namespace cibolo::parsegen {

/// Afterwards each word is one symbol.
void cutIntoSymbols(std::vector<ArrowRule>& rules, const std::set<std::string>& leftSides, Reading& reading);

} // namespace cibolo::parsegen
