#include "parsegen/conflicts/DerivationBuilder.hpp"

#include "support/Digraph.hpp"

#include <algorithm>

namespace cibolo::parsegen {

DerivationBuilder::DerivationBuilder(const ItemGraph& graph, Item item, Budget& budget)
    : graph_(graph), budget_(budget), root_(nodes_.add({.symbol = graph.grammar.rules[item.rule].left})),
      dot_(item.dot) {
    const std::vector<NodeId> children = apply(root_, item.rule);
    open_.assign(children.begin() + item.dot, children.end());
}

std::vector<DerivationBuilder::NodeId> DerivationBuilder::apply(NodeId node, RuleId rule) {
    std::vector<NodeId> children;
    for (const Symbol symbol : graph_.grammar.rules[rule].right) children.push_back(nodes_.add({.symbol = symbol}));
    budget_.spend(1 + children.size());
    nodes_[node].rule = rule;
    nodes_[node].children = children;
    return children;
}

void DerivationBuilder::wrap(Item outer) {
    const NodeId inner = root_;
    root_ = nodes_.add({.symbol = graph_.grammar.rules[outer.rule].left});
    const std::vector<NodeId> children = apply(root_, outer.rule);
    nodes_[root_].children[outer.dot] = inner;
    open_.insert(open_.end(), children.begin() + outer.dot + 1, children.end());
    dot_ += outer.dot;
}

void DerivationBuilder::expand(RuleId rule) {
    const std::vector<NodeId> children = apply(open_.front(), rule);
    pass();
    open_.insert(open_.begin(), children.begin(), children.end());
}

void DerivationBuilder::erase() {
    for (const std::size_t others = open_.size() - 1; open_.size() > others;)
        expand(*graph_.shortest.rule(nodes_[open_.front()].symbol.nonterminal()));
}

void DerivationBuilder::bringToFront(TerminalId terminal) {
    while (!open_.empty() && !graph_.canStart({{nodes_[open_.front()].symbol}}, terminal)) erase();
    if (!open_.empty() && nodes_[open_.front()].symbol.isNonterminal()) descendTo(terminal);
}

// A shortest path in the graph with an edge from X to A for each A -> α X β in which α is nullable.
void DerivationBuilder::descendTo(TerminalId terminal) {
    constexpr std::size_t rulesPerStep = 8;
    const Grammar& grammar = graph_.grammar;
    budget_.spend(grammar.rules.size() / rulesPerStep);
    const auto terminalVertex = static_cast<Digraph::Vertex>(grammar.nonterminals.size());
    Digraph starts{terminalVertex + std::size_t{1}, {}};
    std::vector<Item> items; // by edge
    for (const RuleId rule : grammar.rules.ids()) {
        for (Item item{rule, 0}; const auto symbol = symbolAfterDot(grammar, item); ++item.dot) {
            if (symbol->isTerminal() && *symbol != terminal) break;
            starts.edges.emplace_back(symbol->isTerminal() ? terminalVertex : symbol->nonterminal().value(),
                                      grammar.rules[rule].left.value());
            items.push_back(item);
            if (!graph_.sets.isNullable(*symbol)) break;
        }
    }
    const NonterminalId top = nodes_[open_.front()].symbol.nonterminal();
    std::vector<std::size_t> path = shortestPaths(starts, {terminalVertex}).pathTo(starts, top.value());
    std::ranges::reverse(path);
    for (const std::size_t edge : path) {
        expand(items[edge].rule);
        for (std::uint32_t skipped = 0; skipped < items[edge].dot; ++skipped) erase();
    }
}

Derivation DerivationBuilder::finish() const {
    Derivation derivation{{}, dot_};
    std::vector<NodeId> pending{root_};
    while (!pending.empty()) {
        const Node& node = nodes_[pending.back()];
        pending.pop_back();
        if (node.rule != startRule) derivation.nodes.push_back({node.symbol, node.rule});
        pending.insert(pending.end(), node.children.rbegin(), node.children.rend());
    }
    return derivation;
}

} // namespace cibolo::parsegen
