#pragma once

#include "parsegen/conflicts/Explanation.hpp"

#include <vector>

namespace cibolo::parsegen {

struct ProvisionalGroup {
    ConflictGroup group; ///< DanglingElse is a guess here, and Undecided stands for every cause that takes a search
    Conflict essential;  ///< the first conflict, without the reductions that a stronger algorithm drops
};

/// One group for all conflicts that the same stronger algorithm removes. The rest are grouped by the shape of their
/// rules and by the nonterminals that they reduce to. Groups are in the order of their first conflicts.
std::vector<ProvisionalGroup> groupConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits);

} // namespace cibolo::parsegen
