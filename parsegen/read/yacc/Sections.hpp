#pragma once

#include "parsegen/read/yacc/Draft.hpp"
#include "parsegen/read/yacc/Lexer.hpp"

namespace cibolo::parsegen::yacc {

/// Reads the declarations, the rules and the epilogue. After a fault it goes on at the next directive or rule.
void readSections(Words& words, Draft& draft);

} // namespace cibolo::parsegen::yacc
