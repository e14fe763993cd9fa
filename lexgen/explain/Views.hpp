// The views of a scanner.
#pragma once

#include "lexgen/explain/Workings.hpp"
#include "support/view/View.hpp"

namespace cibolo::lexgen {

// Each leaves the view's name to its caller.
view::View summaryView(const SharedWorkings& work);
view::View treeView(const SharedWorkings& work);
view::View nodesView(const SharedWorkings& work);
view::View followposView(const SharedWorkings& work);
view::View transitionsView(const SharedWorkings& work);
view::View nfaView(const SharedWorkings& work);
view::View subsetsView(const SharedWorkings& work);
view::View dfaView(const SharedWorkings& work);

/// What the page's stepper runs: a ScannerMachine of share/web/data.js.
view::Data scannerMachine(Workings& work, std::string_view input);

} // namespace cibolo::lexgen
