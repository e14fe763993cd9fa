// The views of a grammar.
#pragma once

#include "parsegen/explain/Analysis.hpp"
#include "support/view/View.hpp"

namespace cibolo::parsegen {

// Each leaves the view's name to its caller, and refers to the Analysis.
view::View summaryView(Analysis& work);
view::View grammarView(Analysis& work);
view::View firstView(Analysis& work);
view::View followView(Analysis& work);
view::View classifyView(Analysis& work);

// Of an LR table.
enum class ItemsShown { All, Kernels };
view::View itemsView(Analysis& work, ItemsShown shown);
view::View lrTableView(Analysis& work);
view::View lrConflictsView(Analysis& work);

// Of an LL table.
view::View llTableView(Analysis& work);
view::View llConflictsView(Analysis& work);

// Of a run.
view::View traceView(Analysis& work);
view::View derivationView(Analysis& work);
view::View parseTreeView(Analysis& work);
view::View outcomeView(Analysis& work);
/// The tree whose leaves the derivation spells: under ll1, in the transformed grammar.
view::Graph derivationGraph(const Analysis& work);

/// "SLR(1) · 13 rules · 24 states"
view::Text headline(const Analysis& work);
/// What the page's stepper runs: a ParserMachine of share/web/data.js.
view::Data parserMachine(const Analysis& work);

} // namespace cibolo::parsegen
