// Comments in arrow and ebnf files, where `//` or `#` may also be a terminal.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/tool/Notation.hpp"

namespace cibolo::parsegen {

/// A mark that starts a line starts a comment. Further on it does so if prose follows: words that no rule has.
void blankOutComments(Reading& reading, Notation notation);

} // namespace cibolo::parsegen
