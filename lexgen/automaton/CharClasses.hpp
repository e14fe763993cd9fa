// The columns of a transition table over characters.
#pragma once

#include "lexgen/automaton/StateTable.hpp"
#include "lexgen/automaton/SyntaxTree.hpp"

#include <vector>

namespace cibolo::lexgen {

struct CharClasses {
    IndexVector<ClassId, Symbol> members;
    IndexVector<SymbolId, std::vector<ClassId>> ofSymbol; ///< ascending; empty for a symbol that is not in the tree
};

/// The coarsest classes that no leaf of the tree tells apart, in the order of their first characters. Characters
/// that are in no leaf are in no class. A class that is all of a named symbol has its name. Throws LimitExceeded.
CharClasses disjointClasses(const SyntaxTree& tree, const Spec& spec, const Limits& limits);

/// A column for each symbol, in the order of first use, as a course draws the table. They may overlap (LETTER and
/// 'a') or be empty (an undefined set), so such a table is only to be looked at.
CharClasses symbolColumns(const SyntaxTree& tree, const Spec& spec);

} // namespace cibolo::lexgen
