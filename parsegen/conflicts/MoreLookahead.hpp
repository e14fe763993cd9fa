#pragma once

#include "parsegen/conflicts/Unification.hpp"

#include <cstddef>
#include <optional>

namespace cibolo::parsegen {

/// No rest of the input can follow both actions, so their conflict is no ambiguity.
struct LookaheadNeeded {
    std::optional<std::size_t> tokens; ///< a lookahead that tells them apart, if a short one does
};

/// Gives nothing where it cannot show this.
std::optional<LookaheadNeeded> findLookaheadNeeded(const ItemGraph& graph, const RivalItems& rivals, Budget& budget);

} // namespace cibolo::parsegen
