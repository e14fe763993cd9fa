#pragma once

#include "support/Digraph.hpp"

#include <vector>

namespace cibolo::parsegen {

/// Grows the sets as little as it takes for sets[x] ⊇ sets[y] to hold on every edge (x, y). The vertices of a strongly
/// connected component share one set, so each edge costs one union (DeRemer and Pennello's "digraph").
template <class Set>
void closeOverEdges(const Digraph& graph, std::vector<Set>& sets) {
    const Components components = stronglyConnectedComponents(graph);
    std::vector<std::vector<Digraph::Vertex>> leadsTo(components.members.size());
    for (const auto& [from, to] : graph.edges)
        if (components.of[from] != components.of[to]) leadsTo[components.of[from]].push_back(to);

    for (std::size_t component = 0; component < leadsTo.size(); ++component) {
        const std::vector<Digraph::Vertex>& members = components.members[component];
        Set& shared = sets[members.front()];
        for (const Digraph::Vertex finished : leadsTo[component]) shared |= sets[finished];
        for (std::size_t other = 1; other < members.size(); ++other) shared |= sets[members[other]];
        for (std::size_t other = 1; other < members.size(); ++other) sets[members[other]] = shared;
    }
}

} // namespace cibolo::parsegen
