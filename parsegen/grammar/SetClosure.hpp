#pragma once

#include "support/Digraph.hpp"

#include <algorithm>
#include <vector>

namespace cibolo::parsegen {

/// Grows the sets as little as it takes for sets[x] ⊇ sets[y] to hold on every edge (x, y). The vertices of a strongly
/// connected component share one set, so each edge costs one union (DeRemer and Pennello's "digraph").
template <class Set>
void closeOverEdges(Digraph graph, std::vector<Set>& sets) {
    const Components components = stronglyConnectedComponents(graph);
    std::ranges::sort(graph.edges, {}, [&](const auto& edge) { return components.of[edge.first]; });
    auto edge = graph.edges.begin();
    for (std::size_t component = 0; component < components.members.size(); ++component) {
        const std::vector<Digraph::Vertex>& members = components.members[component];
        Set& shared = sets[members.front()];
        for (; edge != graph.edges.end() && components.of[edge->first] == component; ++edge)
            shared |= sets[edge->second];
        for (std::size_t other = 1; other < members.size(); ++other) shared |= sets[members[other]];
        for (std::size_t other = 1; other < members.size(); ++other) sets[members[other]] = shared;
    }
}

} // namespace cibolo::parsegen
