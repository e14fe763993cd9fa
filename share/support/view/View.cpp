#include "support/view/View.hpp"

#include <fmt/core.h>

namespace cibolo::view {
namespace {

/// By node: whether a later node has the same parent.
std::vector<bool> hasYoungerSibling(const Tree& tree) {
    std::vector<bool> result(tree.nodes.size());
    std::vector<bool> seenAtDepth;
    for (std::size_t index = tree.nodes.size(); index-- > 0;) {
        const std::size_t depth = tree.nodes[index].depth;
        seenAtDepth.resize(depth + 1);
        result[index] = seenAtDepth[depth];
        seenAtDepth[depth] = true;
    }
    return result;
}

} // namespace

Table facts(const std::vector<std::pair<Text, Text>>& pairs) {
    Table table{Table::Kind::Facts, {{}, {}}};
    for (const auto& [name, value] : pairs) table.rows.push_back({{name, value}});
    return table;
}

Graph graphOf(const Tree& tree) {
    Graph graph{Graph::Kind::Tree};
    std::vector<std::size_t> ancestors;
    for (const Tree::Node& node : tree.nodes) {
        ancestors.resize(node.depth);
        if (!ancestors.empty()) {
            graph.edges.push_back({ancestors.back(), graph.nodes.size()});
            graph.nodes[ancestors.back()].mark = Graph::Mark::None;
        }
        ancestors.push_back(graph.nodes.size());
        graph.nodes.push_back({node.label.plain(), {}, Graph::Mark::Leaf});
        if (!node.remark.empty()) graph.nodes.back().lines.push_back(node.remark.plain());
        if (!node.label.empty()) graph.nodes.back().link = node.label.pieces().front().link;
    }
    return graph;
}

std::vector<std::string> branchesOf(const Tree& tree) {
    // Past this depth a number stands for the indent, or the text would grow with the square of the depth.
    constexpr std::size_t deepestDrawn = 60;
    const std::vector<bool> continues = hasYoungerSibling(tree);
    std::vector<std::string> branches;
    std::vector<std::string> indents(deepestDrawn + 2); // by depth: what the ancestors draw
    for (const Tree::Node& node : tree.nodes) {
        const bool more = continues[branches.size()];
        if (node.depth == 0) {
            branches.emplace_back();
        } else if (node.depth > deepestDrawn) {
            branches.push_back(fmt::format("… [{}] ", node.depth));
        } else {
            branches.push_back(indents[node.depth] + (more ? "├─ " : "└─ "));
            indents[node.depth + 1] = indents[node.depth] + (more ? "│  " : "   ");
        }
    }
    return branches;
}

} // namespace cibolo::view
