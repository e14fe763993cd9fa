// The views of a grammar.
#pragma once

#include "parsegen/explain/Analysis.hpp"
#include "support/view/View.hpp"

namespace cibolo::parsegen {

// Each leaves the view's name to its caller, and refers to the Analysis.
view::View summaryView(const Analysis& work);
view::View grammarView(const Analysis& work);
view::View firstView(const Analysis& work);
view::View followView(const Analysis& work);
view::View classifyView(const Analysis& work);
view::View starterScannerView(const Analysis& work);

// Of an LR table.
enum class ItemsShown { All, Kernels };
view::View itemsView(const Analysis& work, ItemsShown shown);
view::View lrTableView(const Analysis& work);
view::View lrConflictsView(const Analysis& work);

// Of an LL table.
view::View llTableView(const Analysis& work);
view::View llConflictsView(const Analysis& work);

// Of a run.
view::View traceView(const Analysis& work);
view::View derivationView(const Analysis& work);
view::View parseTreeView(const Analysis& work);
view::View astView(const Analysis& work);
view::View outcomeView(const Analysis& work);
/// The tree whose leaves the derivation spells: under ll1, in the transformed grammar.
view::Graph derivationGraph(const Analysis& work);

/// "SLR(1) · 13 rules · 24 states"
Text headline(const Analysis& work);
/// What the page's stepper runs: a ParserMachine of share/web/data.js.
Data parserMachine(const Analysis& work);

} // namespace cibolo::parsegen
