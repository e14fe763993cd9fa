// The views of a grammar.
#pragma once

#include "parsegen/explain/Workings.hpp"
#include "support/view/View.hpp"

namespace cibolo::parsegen {

// Each leaves the view's name to its caller, and refers to the Workings.
view::View summaryView(Workings& work);
view::View grammarView(Workings& work);
view::View firstView(Workings& work);
view::View followView(Workings& work);
view::View classifyView(Workings& work);

// Of an LR table.
enum class ItemsShown { All, Kernels };
view::View itemsView(Workings& work, ItemsShown shown);
view::View lrTableView(Workings& work);
view::View lrConflictsView(Workings& work);

// Of an LL table.
view::View llTableView(Workings& work);
view::View llConflictsView(Workings& work);

// Of a run.
view::View traceView(Workings& work);
view::View derivationView(Workings& work);
view::View parseTreeView(Workings& work);
view::View outcomeView(Workings& work);
/// The tree whose leaves the derivation spells: under ll1, in the transformed grammar.
view::Graph derivationGraph(const Workings& work);

/// "SLR(1) · 13 rules · 24 states"
view::Text headline(const Workings& work);
/// What the page's stepper runs: a ParserMachine of share/web/data.js.
view::Data parserMachine(const Workings& work);

} // namespace cibolo::parsegen
