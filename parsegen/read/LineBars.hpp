// Where a rule takes several lines, some put a bar before every alternative, and some write no bars at all.
#pragma once

#include "parsegen/read/Layout.hpp"

namespace cibolo::parsegen {

/// Changes the reading's text, so that one bar stands between each two alternatives.
void mendLineBars(const Layout& layout, bool isArrow, Reading& reading);

} // namespace cibolo::parsegen
