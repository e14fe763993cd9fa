// Under %ast, makes a struct of each label, and gives the nonterminals their C++ types.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/read/Repetitions.hpp"

namespace cibolo::parsegen {

inline constexpr WarningKind unnamedWarning{"unnamed", "under %ast, a subtree that has no name and so is left out"};

/// Fills in Grammar::ast, and completes every rule's Semantics.
void completeAst(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
