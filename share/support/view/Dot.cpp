#include "support/view/Graph.hpp"

#include "cibolo/Quoting.hpp"

// g++ wrongly warns of the empty optional inside Boost's edge iterator.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include <sstream>

namespace cibolo::view {
namespace {

using detail::dotEscaped;

/// Each edge carries its label.
using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, std::string>;

void writeDefaults(std::ostream& out, const Graph& graph, const std::string& name) {
    const bool isTree = graph.kind == Graph::Kind::Tree;
    const char* layout = graph.boxes ? "" : "rankdir=LR, ";
    const char* shape =
        graph.boxes ? "shape=box, style=rounded" : "shape=ellipse, width=0.42, height=0.42, margin=0.02";
    if (isTree) layout = "ordering=out, ";
    if (isTree) shape = "shape=box, style=rounded, width=0.3, height=0.3, margin=\"0.08,0.04\"";
    out << "graph [id=\"" << dotEscaped(name) << "-graph\", " << layout << "nodesep=0.2, ranksep=0.25];\n"
        << "node [fontname=monospace, fontsize=11, " << shape << "];\n"
        << "edge [fontname=monospace, fontsize=11, " << (isTree ? "arrowhead=none" : "arrowsize=0.7") << "];\n";
}

void writeNode(std::ostream& out, const Graph& graph, const Graph::Node& node) {
    out << " [label=\"" << dotEscaped(node.label);
    if (graph.boxes) out << "\\n";
    for (const std::string& line : node.lines)
        out << (graph.boxes ? "" : "\\n") << dotEscaped(line) << (graph.boxes ? "\\l" : "");
    out << '"';
    switch (node.mark) {
    case Graph::Mark::None: break;
    case Graph::Mark::Accepting: out << ", peripheries=2, class=accepting"; break;
    case Graph::Mark::Conflict: out << ", color=red, penwidth=2, class=conflict"; break;
    case Graph::Mark::Leaf: out << ", style=solid, class=leaf"; break;
    }
    if (!node.link.empty()) out << ", href=\"#" << node.link << '"';
    out << ']';
}

} // namespace

std::string renderDot(const Graph& graph, const std::string& name) {
    // The arrow to a start state comes from an invisible vertex, numbered after the nodes.
    BoostGraph drawn(graph.nodes.size() + graph.starts.size());
    for (const Graph::Edge& edge : graph.edges) boost::add_edge(edge.from, edge.to, edge.label, drawn);
    std::size_t nowhere = graph.nodes.size();
    for (const Graph::Start& start : graph.starts) boost::add_edge(nowhere++, start.node, start.label, drawn);

    std::ostringstream dot;
    boost::write_graphviz(
        dot, drawn,
        [&](std::ostream& out, std::size_t vertex) {
            if (vertex < graph.nodes.size())
                writeNode(out, graph, graph.nodes[vertex]);
            else
                out << " [shape=point, width=0, style=invis]";
        },
        [&](std::ostream& out, const BoostGraph::edge_descriptor& edge) {
            if (!drawn[edge].empty()) out << "[label=\"" << dotEscaped(drawn[edge]) << "\"]";
        },
        [&](std::ostream& out) { writeDefaults(out, graph, name); });
    return dot.str();
}

} // namespace cibolo::view
