// The views of a scanner.
#pragma once

#include "lexgen/explain/Construction.hpp"
#include "support/view/View.hpp"

namespace cibolo::lexgen {

// Each leaves the view's name to its caller.
view::View summaryView(const SharedConstruction& work);
view::View treeView(const SharedConstruction& work);
view::View nodesView(const SharedConstruction& work);
view::View followposView(const SharedConstruction& work);
view::View transitionsView(const SharedConstruction& work);
view::View nfaView(const SharedConstruction& work);
view::View subsetsView(const SharedConstruction& work);
view::View dfaView(const SharedConstruction& work);

/// What the page's stepper runs: a ScannerMachine of share/web/data.js.
view::Data scannerMachine(Construction& work, std::string_view input);

} // namespace cibolo::lexgen
