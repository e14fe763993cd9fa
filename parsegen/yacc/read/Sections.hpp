#pragma once

#include "parsegen/yacc/read/Draft.hpp"

namespace cibolo::parsegen::yacc {

/// Reads the declarations, the rules and the epilogue. After a fault it goes on at the next directive or rule.
/// Gives false if it found no rule, or never saw the end of the file.
bool readSections(Draft& draft);

} // namespace cibolo::parsegen::yacc
