// Several symbols in %start. The parser is told which to parse by a token that it sees before the input.
#pragma once

#include "parsegen/yacc/read/Draft.hpp"
#include "parsegen/yacc/read/References.hpp"

namespace cibolo::parsegen::yacc {

/// Where there are several, adds a rule `$start: YY_PARSE_name name $end` for each, with its action, and makes
/// $start the start symbol.
void joinStartSymbols(Draft& draft, std::vector<RuleActions>& actions, YaccFile& file);

} // namespace cibolo::parsegen::yacc
