#pragma once

#include "parsegen/conflicts/Unification.hpp"

#include <cstddef>
#include <optional>

namespace cibolo::parsegen {

/// No rest of the input can follow both actions, so their conflict is no ambiguity.
struct Parting {
    std::optional<std::size_t> tokens; ///< a lookahead that tells them apart, if a short one does
};

/// Gives nothing where it cannot show this.
std::optional<Parting> findParting(const ItemGraph& graph, const Dilemma& dilemma, Budget& budget);

} // namespace cibolo::parsegen
