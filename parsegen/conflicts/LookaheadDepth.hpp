#pragma once

#include "parsegen/conflicts/Unification.hpp"

#include <cstddef>
#include <optional>

namespace cibolo::parsegen {

/// A small k, if there is one, such that no k tokens can follow both actions. Such a conflict is no ambiguity.
std::optional<std::size_t> tokensThatDecide(const ItemGraph& graph, const Dilemma& dilemma, Budget& budget);

} // namespace cibolo::parsegen
