// The start symbol of an ebnf file that names none.
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

/// It is the first left side, unless the file plainly starts with its parts and ends with the whole. Then it warns.
void guessStartSymbol(Grammar& grammar, Reading& reading);

} // namespace cibolo::parsegen
