// The textbook's LR parser. The runtime's LrDriver.hpp is the fast one.
#pragma once

#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/lr/ActionTable.hpp"

#include <vector>

namespace cibolo::parsegen {

struct Recognition {
    bool accepted = false;
    std::vector<RuleId> reductions;
};

/// Follows the table itself, unpacked and with no error recovery. A sentence on which settled conflicts make the
/// parser reduce for ever is rejected.
Recognition recognise(const Grammar& grammar, const ActionTable& table, const Sentence& sentence);

} // namespace cibolo::parsegen
