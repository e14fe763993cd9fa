// Gives the symbols of a draft their places in the Grammar, and the tokens their codes, as bison does.
#pragma once

#include "parsegen/yacc/read/Draft.hpp"

namespace cibolo::parsegen::yacc {

/// Reports symbols that are neither tokens nor have rules, and a start symbol that cannot be one.
void checkSymbols(Draft& draft);

/// Fills in the file's terminals and nonterminals, and gives what became of each draft symbol.
IndexVector<DraftId, Symbol> numberSymbols(const Draft& draft, YaccFile& file);

} // namespace cibolo::parsegen::yacc
