#include "support/Digraph.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <algorithm>
#include <numeric>
#include <queue>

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

/// What Boost.Graph needs to search a graph that lists a vertex's edges when it is asked. An edge is its target.
struct ListedGraph {
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = boost::incidence_graph_tag;
    using degree_size_type = std::size_t;
    using vertex_descriptor = Digraph::Vertex;
    using edge_descriptor = Digraph::Vertex;
    using out_edge_iterator = std::vector<Digraph::Vertex>::const_iterator;

    const ListSuccessors& list;
    mutable Digraph::Vertex from = 0; ///< the vertex that was listed last
    mutable std::vector<Digraph::Vertex> targets;

    friend auto out_edges(Digraph::Vertex vertex, const ListedGraph& graph) {
        graph.from = vertex;
        graph.targets.clear();
        graph.list(vertex, graph.targets);
        return std::pair(graph.targets.cbegin(), graph.targets.cend());
    }
    [[maybe_unused]] friend std::size_t out_degree(Digraph::Vertex, const ListedGraph& graph) {
        return graph.targets.size();
    }
    [[maybe_unused]] friend Digraph::Vertex source(Digraph::Vertex, const ListedGraph& graph) { return graph.from; }
    friend Digraph::Vertex target(Digraph::Vertex edge, const ListedGraph&) { return edge; }
};

struct ReachRecorder : boost::default_bfs_visitor {
    const NoteReached* note;
    void tree_edge(Digraph::Vertex edge, const ListedGraph& graph) const { (*note)(edge, graph.from); }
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

void searchVertices(std::size_t vertexCount, const std::vector<Digraph::Vertex>& roots, Next next,
                    const ListSuccessors& list, const NoteReached& note) {
    std::vector<boost::default_color_type> colours(vertexCount, boost::white_color);
    std::vector<Digraph::Vertex> distinct;
    for (const Digraph::Vertex root : roots)
        if (std::exchange(colours[root], boost::gray_color) == boost::white_color) distinct.push_back(root);
    for (const Digraph::Vertex root : distinct) note(root, std::nullopt);
    const auto searchWith = [&](auto waiting) {
        boost::breadth_first_visit(ListedGraph{.list = list}, distinct.begin(), distinct.end(), waiting,
                                   ReachRecorder{{}, &note}, colours.data());
    };
    if (next == Next::Oldest) searchWith(boost::queue<Digraph::Vertex>());
    if (next == Next::Lowest)
        searchWith(std::priority_queue<Digraph::Vertex, std::vector<Digraph::Vertex>, std::greater<>>());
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
    std::ranges::reverse(path);
    return path;
}

} // namespace cibolo
