#include "cibolo/Tree.hpp"

#include "TreeStore.hpp"
#include "cibolo/Quoting.hpp"

#include <ostream>
#include <stdexcept>

namespace cibolo {

const detail::TreeStore& Tree::Node::store() const {
    return static_cast<const detail::TreeStore&>(*nodes_);
}

std::string_view Tree::Node::name() const {
    const detail::ParseTables& tables = store().tables;
    return isToken() ? tables.terminals[symbol()].name : tables.nonterminals[symbol()].name;
}

Position Tree::Node::position() const {
    return store().label(*node_).position;
}

bool Tree::Node::isInvented() const {
    return store().hasText(*node_) && store().label(*node_).invented;
}

SourceSpan Tree::Node::span() const {
    const detail::TextStore::Label first = store().label(*node_);
    const FileName& file = store().files[first.file];
    // Its last children may be empty, so the search for its last token may have to go back.
    for (std::vector<Node> waiting = {*this}; !waiting.empty();) {
        const Node last = waiting.back();
        waiting.pop_back();
        for (std::size_t child = 0; child < last.size(); ++child) waiting.push_back(last[child]);
        if (last.text().empty()) continue;
        const detail::TextStore::Label label = store().label(*last.node_);
        if (label.invented || label.file != first.file) continue;
        return {first.position, detail::positionAfter(label.position, last.text(), store().byteMode), file};
    }
    return {first.position, first.position, file};
}

void Tree::Node::failForNoChild() {
    throw std::out_of_range("the node has no such child");
}

Tree::Node Tree::root() const {
    return {*store_, store_->root};
}

std::vector<Tree::Node> Tree::Node::children() const {
    std::vector<Node> nodes;
    nodes.reserve(size());
    for (std::size_t child = 0; child < size(); ++child) nodes.push_back((*this)[child]);
    return nodes;
}

std::vector<Tree::Visit> Tree::preorder() const {
    std::vector<Visit> visits;
    visits.reserve(store_->nodeCount() + 1);
    for (std::vector<Visit> waiting = {{root(), 0}}; !waiting.empty();) {
        const Visit visit = visits.emplace_back(waiting.back());
        waiting.pop_back();
        for (std::size_t child = visit.node.size(); child > 0; --child)
            waiting.push_back({visit.node[child - 1], visit.depth + 1});
    }
    return visits;
}

std::ostream& operator<<(std::ostream& out, const Tree& tree) {
    constexpr std::size_t deepestIndent = 40;
    for (const auto& [node, depth] : tree.preorder()) {
        std::string line = depth <= deepestIndent ? std::string(2 * depth, ' ') : '[' + std::to_string(depth) + "] ";
        if (node.isToken() && node.text() != node.name()) line.append(node.name()) += ' ';
        if (node.isToken())
            appendJsonString(line, node.text());
        else
            line += node.name();
        out << line << '\n';
    }
    return out;
}

} // namespace cibolo
