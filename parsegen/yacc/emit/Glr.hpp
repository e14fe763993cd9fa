// What only the skeletons of a GLR parser need.
#pragma once

#include "parsegen/yacc/emit/Parts.hpp"

namespace cibolo::parsegen::yacc {

/// Sets the tables of conflicts, ranks and predicates, and the calls of the %merge functions.
void describeGlr(const Parts& parts, TemplateValues& values);

} // namespace cibolo::parsegen::yacc
