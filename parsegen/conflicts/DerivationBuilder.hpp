#pragma once

#include "parsegen/conflicts/Derivation.hpp"
#include "parsegen/conflicts/ItemGraph.hpp"

#include <deque>
#include <vector>

namespace cibolo::parsegen {

/// Grows a derivation from an item: upwards at its root, and downwards at the open leaves after the dot.
class DerivationBuilder {
public:
    DerivationBuilder(const ItemGraph& graph, Item item, Budget& budget);

    /// Makes the tree so far the symbol after the dot of `outer`.
    void wrap(Item outer);
    /// These three act on the first open leaf: leave it as it is, apply a rule to it, or derive nothing from it.
    void pass() { open_.pop_front(); }
    void expand(RuleId rule);
    void erase();
    /// Expands open leaves until the terminal is the first, or none is left.
    void bringToFront(TerminalId terminal);

    /// Without the added start rule.
    Derivation finish() const;

private:
    using NodeId = Index<struct DerivationNodeTag>;

    struct Node {
        Symbol symbol;
        std::optional<RuleId> rule;
        std::vector<NodeId> children;
    };

    std::vector<NodeId> apply(NodeId node, RuleId rule);
    void descendTo(TerminalId terminal);

    const ItemGraph& graph_;
    Budget& budget_;
    IndexVector<NodeId, Node> nodes_;
    NodeId root_;
    std::deque<NodeId> open_;
    std::size_t dot_;
};

} // namespace cibolo::parsegen
