#include "lexgen/automaton/Nfa.hpp"

#include <map>

namespace cibolo::lexgen {
namespace {

/// A node's fragment is a run of consecutive states, from its entry to its exit; concatenated fragments share one.
/// So the length of each run, known bottom-up, fixes every number, and the edges can be drawn top-down.
class ThompsonBuilder {
public:
    explicit ThompsonBuilder(const SyntaxTree& tree) : tree_(tree), entry_(tree.nodes.size()) {
        for (const SyntaxNode& node : tree.nodes) length_.add(lengthOf(node));
    }

    Nfa build() {
        std::map<std::vector<NodeId>, NfaStateId> forks;
        for (const std::vector<NodeId>& roots : tree_.starts)
            if (roots.size() != 1 && !forks.contains(roots)) forks[roots] = nfa_.states.add({});
        placeRoots();
        for (const auto& [roots, fork] : forks)
            for (const NodeId root : roots) connect(fork, {*entry_[root]});
        for (const std::vector<NodeId>& roots : tree_.starts)
            nfa_.starts.push_back(roots.size() == 1 ? *entry_[roots.front()] : forks[roots]);
        for (std::size_t index = tree_.nodes.size(); index-- > 0;)
            if (entry_[NodeId{index}]) draw(NodeId{index});
        return std::move(nfa_);
    }

private:
    std::size_t lengthOf(const SyntaxNode& node) const {
        if (node.kind == SyntaxNode::Kind::EndMarker) return 0;
        if (node.kind == SyntaxNode::Kind::Choice) return length_[node.left] + length_[node.right] + 3;
        if (node.isBinary()) return length_[node.left] + length_[node.right];
        return node.isUnary() ? length_[node.left] + 2 : 1;
    }

    void placeRoots() {
        IndexVector<NodeId, bool> isRoot(tree_.nodes.size());
        for (const std::vector<NodeId>& roots : tree_.starts)
            for (const NodeId root : roots) isRoot[root] = true;
        for (const NodeId node : tree_.nodes.ids()) {
            if (!isRoot[node]) continue;
            entry_[node] = NfaStateId{nfa_.states.size()};
            nfa_.states.resize(nfa_.states.size() + length_[node] + 1);
        }
    }

    void draw(NodeId id) {
        const SyntaxNode& node = tree_.nodes[id];
        const NfaStateId entry = *entry_[id];
        switch (node.kind) {
        case SyntaxNode::Kind::Empty: connect(entry, {exitOf(id)}); break;
        case SyntaxNode::Kind::Leaf: {
            const Position& position = tree_.positions[node.position];
            nfa_.states[entry] = {position.symbol, {exitOf(id)}, std::nullopt, position.rule, position.orEndOfInput};
            break;
        }
        case SyntaxNode::Kind::EndMarker: nfa_.states[entry].accepted = tree_.positions[node.position].rule; break;
        case SyntaxNode::Kind::Concatenation:
        case SyntaxNode::Kind::Context:
            entry_[node.left] = entry;
            entry_[node.right] = exitOf(node.left);
            break;
        case SyntaxNode::Kind::Choice:
            connect(entry, {placeAfter(entry, node.left), placeAfter(exitOf(node.left), node.right)});
            connect(exitOf(node.left), {exitOf(id)});
            connect(exitOf(node.right), {exitOf(id)});
            break;
        default:
            connect(entry, {placeAfter(entry, node.left)});
            if (node.kind != SyntaxNode::Kind::Plus) connect(entry, {exitOf(id)});
            if (node.kind != SyntaxNode::Kind::Optional) connect(exitOf(node.left), {*entry_[node.left]});
            connect(exitOf(node.left), {exitOf(id)});
        }
    }

    NfaStateId placeAfter(NfaStateId state, NodeId node) { return entry_[node].emplace(state.value() + 1); }
    NfaStateId exitOf(NodeId node) const { return NfaStateId{entry_[node]->value() + length_[node]}; }

    void connect(NfaStateId from, std::initializer_list<NfaStateId> targets) {
        nfa_.states[from].targets.insert(nfa_.states[from].targets.end(), targets);
    }

    const SyntaxTree& tree_;
    IndexVector<NodeId, std::size_t> length_;
    IndexVector<NodeId, std::optional<NfaStateId>> entry_; ///< none for the choices that join the rules
    Nfa nfa_;
};

} // namespace

Nfa buildNfa(const SyntaxTree& tree) {
    return ThompsonBuilder(tree).build();
}

} // namespace cibolo::lexgen
