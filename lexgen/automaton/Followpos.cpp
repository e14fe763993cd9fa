#include "lexgen/automaton/Followpos.hpp"

#include <algorithm>
#include <bit>

namespace cibolo::lexgen {

Followpos::Followpos(const SyntaxTree& tree)
    : tree_(tree), shortcut_(tree.nodes.size()), chain_(tree.nodes.size()), nodeVisit_(tree.nodes.size()) {
    findShortcuts();
    linkFollowers();
}

PositionSet Followpos::last(NodeId node) const {
    PositionSet positions;
    for (std::vector<NodeId> open{node}; !open.empty();) {
        const SyntaxNode& next = tree_.nodes[open.back()];
        open.pop_back();
        if (next.isPosition()) positions.push_back(next.position);
        if (next.isBinary()) open.push_back(next.right);
        const bool endsInLeft = next.kind == SyntaxNode::Kind::Choice || tree_.nodes[next.right].nullable;
        if (next.isUnary() || (next.isBinary() && endsInLeft)) open.push_back(next.left);
    }
    return positions;
}

const PositionSet& Followpos::firstOfAny(const std::vector<NodeId>& nodes) {
    ++visit_;
    pending_ = nodes;
    return gatherPending();
}

const PositionSet& Followpos::followOfAny(const PositionSet& positions) {
    ++visit_;
    for (const PositionId position : positions) {
        auto link = chain_[tree_.positions[position].node];
        for (; link && links_[*link].visit != visit_; link = links_[*link].outer) {
            links_[*link].visit = visit_;
            pending_.push_back(links_[*link].reason.follower);
        }
    }
    return gatherPending();
}

std::vector<Followpos::Reason> Followpos::reasons(PositionId position) const {
    std::vector<Reason> found;
    for (auto link = chain_[tree_.positions[position].node]; link; link = links_[*link].outer)
        found.push_back(links_[*link].reason);
    return found;
}

/// Whether firstpos of the node includes that of its right operand. Leaving it out at a trailing context is all that
/// it takes to keep the lexeme from being empty.
bool Followpos::reachesRightOperand(const SyntaxNode& node) const {
    switch (node.kind) {
    case SyntaxNode::Kind::Choice: return true;
    case SyntaxNode::Kind::Concatenation: return tree_.nodes[node.left].nullable;
    case SyntaxNode::Kind::Context: return tree_.nodes[node.left].nullable && tree_.allowsEmptyLexemeBeforeContext;
    default: return false;
    }
}

void Followpos::findShortcuts() {
    for (const NodeId id : tree_.nodes.ids()) {
        const SyntaxNode& node = tree_.nodes[id];
        const bool sameAsLeft = node.isUnary() || (node.isBinary() && !reachesRightOperand(node));
        shortcut_[id] = sameAsLeft ? shortcut_[node.left] : id;
    }
}

/// From the root down: an operand whose lastpos is part of its parent's inherits the parent's chain.
void Followpos::linkFollowers() {
    for (std::size_t index = tree_.nodes.size(); index-- > 0;) {
        const NodeId id{index};
        const SyntaxNode& node = tree_.nodes[id];
        const std::optional<LinkId> outer = chain_[id];
        if (node.isBinary()) chain_[node.right] = outer;
        switch (node.kind) {
        case SyntaxNode::Kind::Concatenation:
        case SyntaxNode::Kind::Context:
            chain_[node.left] = links_.add({{id, node.right}, tree_.nodes[node.right].nullable ? outer : std::nullopt});
            break;
        case SyntaxNode::Kind::Star:
        case SyntaxNode::Kind::Plus: chain_[node.left] = links_.add({{id, node.left}, outer}); break;
        case SyntaxNode::Kind::Choice:
        case SyntaxNode::Kind::Optional: chain_[node.left] = outer; break;
        default: break;
        }
    }
}

/// The union of firstpos over the pending nodes.
const PositionSet& Followpos::gatherPending() {
    gathered_.clear();
    std::ranges::reverse(pending_); // so that positions mostly come out in order
    while (!pending_.empty()) {
        const NodeId id = shortcut_[pending_.back()];
        pending_.pop_back();
        work_ += 3; // a step for each array read, since in a large tree each misses the cache
        if (std::exchange(nodeVisit_[id], visit_) == visit_) continue;
        const SyntaxNode& node = tree_.nodes[id];
        if (node.isPosition()) gathered_.push_back(node.position);
        if (!node.isBinary()) continue;
        pending_.push_back(node.right);
        pending_.push_back(node.left);
    }
    if (std::ranges::is_sorted(gathered_)) return gathered_;
    // What is out of order comes in long ascending runs, on which merging does better than quicksort.
    std::ranges::stable_sort(gathered_);
    work_ += gathered_.size() * static_cast<std::size_t>(std::bit_width(gathered_.size())) / 2;
    return gathered_;
}

} // namespace cibolo::lexgen
