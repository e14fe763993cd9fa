// The few graph algorithms that the tools need, with Boost.Graph kept out of sight.
#pragma once

#include "support/Index.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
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

/// Which of the vertices that have been reached is looked at next. `Oldest` makes a search breadth-first.
enum class Next { Oldest, Lowest };

/// What a search reached.
template <class Id>
struct SearchTree {
    std::vector<Id> order;                     ///< as they were reached, the roots first
    IndexVector<Id, std::optional<Id>> parent; ///< none for a root, and for a vertex that was not reached
};

using ListSuccessors = std::function<void(Digraph::Vertex from, std::vector<Digraph::Vertex>& successors)>;
using NoteReached = std::function<void(Digraph::Vertex vertex, std::optional<Digraph::Vertex> parent)>;
void searchVertices(std::size_t vertexCount, const std::vector<Digraph::Vertex>& roots, Next next,
                    const ListSuccessors& list, const NoteReached& note);

/// Searches a graph whose edges are too many to copy, such as an automaton's.
/// successors(from, leadsTo) must call leadsTo(to) for each edge that leaves `from`.
template <class Id, class Successors>
SearchTree<Id> searchFrom(std::size_t vertexCount, const std::vector<Id>& roots, Successors successors,
                          Next next = Next::Oldest) {
    std::vector<Digraph::Vertex> rootVertices;
    for (const Id root : roots) rootVertices.push_back(root.value());
    SearchTree<Id> tree{{}, IndexVector<Id, std::optional<Id>>(vertexCount)};
    const auto list = [&](Digraph::Vertex from, std::vector<Digraph::Vertex>& targets) {
        successors(Id{from}, [&](Id to) {
            if (!tree.parent[to]) targets.push_back(to.value()); // most edges lead to a vertex that has been reached
        });
    };
    searchVertices(vertexCount, rootVertices, next, list,
                   [&](Digraph::Vertex vertex, std::optional<Digraph::Vertex> parent) {
                       tree.order.emplace_back(vertex);
                       if (parent) tree.parent[Id{vertex}] = Id{*parent};
                   });
    return tree;
}

} // namespace cibolo
