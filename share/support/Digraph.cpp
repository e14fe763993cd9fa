#include "support/Digraph.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <algorithm>
#include <numeric>

namespace cibolo {
namespace {

/// Each edge carries its index in Digraph::edges.
using CompactGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, std::size_t>;

CompactGraph compact(const Digraph& graph) {
    std::vector<std::size_t> indices(graph.edges.size());
    std::iota(indices.begin(), indices.end(), std::size_t{0});
    return {boost::edges_are_unsorted_multi_pass, graph.edges.begin(), graph.edges.end(), indices.begin(),
            graph.vertexCount};
}

struct PathRecorder : boost::default_bfs_visitor {
    ShortestPaths* paths;

    void discover_vertex(CompactGraph::vertex_descriptor vertex, const CompactGraph&) const {
        paths->reached[vertex] = true;
    }
    void tree_edge(CompactGraph::edge_descriptor edge, const CompactGraph& graph) const {
        paths->entry[boost::target(edge, graph)] = graph[edge];
    }
};

} // namespace

Components stronglyConnectedComponents(const Digraph& graph) {
    Components components{std::vector<std::size_t>(graph.vertexCount), {}};
    if (graph.vertexCount == 0) return components;
    const CompactGraph packed = compact(graph);
    components.members.resize(boost::strong_components(
        packed, boost::make_iterator_property_map(components.of.begin(), boost::get(boost::vertex_index, packed))));
    for (Digraph::Vertex vertex = 0; vertex < graph.vertexCount; ++vertex)
        components.members[components.of[vertex]].push_back(vertex);
    return components;
}

ShortestPaths shortestPaths(const Digraph& graph, const std::vector<Digraph::Vertex>& roots) {
    ShortestPaths paths{std::vector<bool>(graph.vertexCount),
                        std::vector<std::optional<std::size_t>>(graph.vertexCount)};
    std::vector<boost::default_color_type> colours(graph.vertexCount, boost::white_color);
    boost::queue<CompactGraph::vertex_descriptor> queue;
    boost::breadth_first_visit(compact(graph), roots.begin(), roots.end(), queue, PathRecorder{{}, &paths},
                               colours.data());
    return paths;
}

std::vector<std::size_t> ShortestPaths::pathTo(const Digraph& graph, Digraph::Vertex target) const {
    std::vector<std::size_t> path;
    for (; entry[target]; target = graph.edges[path.back()].first) path.push_back(*entry[target]);
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace cibolo
