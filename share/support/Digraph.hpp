// The few graph algorithms that the tools need, with Boost.Graph kept out of sight.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace cibolo {

struct Digraph {
    using Vertex = std::uint32_t;

    std::size_t vertexCount = 0;
    std::vector<std::pair<Vertex, Vertex>> edges;
};

/// Strongly connected components, ordered so that every edge stays in its component or leads to an earlier one.
struct Components {
    std::vector<std::size_t> of;                       ///< by vertex
    std::vector<std::vector<Digraph::Vertex>> members; ///< by component
};

Components stronglyConnectedComponents(const Digraph& graph);

/// Shortest paths from a set of roots. Among equally short ones, earlier roots and earlier edges win.
struct ShortestPaths {
    std::vector<bool> reached;                     ///< by vertex
    std::vector<std::optional<std::size_t>> entry; ///< by vertex: the last edge of its path, in Digraph::edges

    /// The edges from a root to `target`, as indices into Digraph::edges.
    std::vector<std::size_t> pathTo(const Digraph& graph, Digraph::Vertex target) const;
};

ShortestPaths shortestPaths(const Digraph& graph, const std::vector<Digraph::Vertex>& roots);

} // namespace cibolo
