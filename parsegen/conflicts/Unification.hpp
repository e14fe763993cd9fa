// Isradisaikul and Myers, "Finding counterexamples from parsing conflicts": two derivations grow outwards from the two
// items of a conflict, over the same symbols, until they have the same root.
#pragma once

#include "parsegen/conflicts/Context.hpp"
#include "parsegen/conflicts/Explanation.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

/// Two actions of one cell. A shift can have several items.
struct RivalItems {
    StateId state;
    TerminalId terminal;
    std::vector<Item> chosen;
    Item rejected;
};

/// Gives nothing if it has shown that no string has two trees by way of these actions.
std::optional<Counterexample> unify(ItemGraph& graph, const RivalItems& rivals, Budget& budget);

} // namespace cibolo::parsegen
