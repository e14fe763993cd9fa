// firstpos, lastpos and followpos (Aho, Lam, Sethi and Ullman, "Compilers", section 3.9).
#pragma once

#include "lexgen/automaton/SyntaxTree.hpp"

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace cibolo::lexgen {

/// Ascending.
using PositionSet = std::vector<PositionId>;

/// Only two kinds of node make one position follow another:
///
///     in c1 c2,      firstpos(c2) follows each of lastpos(c1);
///     in c* and c+,  firstpos(c)  follows each of lastpos(c).
///
/// Stored outright, the sets take quadratic space. So each position keeps a chain, shared with its neighbours, of the
/// nodes that apply to it, and sets are gathered on demand.
class Followpos {
public:
    /// The tree must outlive this.
    explicit Followpos(const SyntaxTree& tree);

    PositionSet first(NodeId node) { return firstOfAny({node}); }
    PositionSet last(NodeId node) const;
    PositionSet follow(PositionId position) { return followOfAny({position}); }

    /// What these two give is good until the next call.
    const PositionSet& firstOfAny(const std::vector<NodeId>& nodes);
    const PositionSet& followOfAny(const PositionSet& positions);

    /// Why positions follow one: at `cause`, a concatenation or a loop, it is followed by the firstpos of `follower`.
    struct Reason {
        NodeId cause;
        NodeId follower;
    };
    /// Innermost first. followpos is the union over these.
    std::vector<Reason> reasons(PositionId position) const;

    /// The steps taken since this was last called, for a caller that bounds its time.
    std::size_t takeWork() { return std::exchange(work_, 0); }

private:
    using LinkId = Index<struct LinkTag>;
    struct Link {
        Reason reason;
        std::optional<LinkId> outer;
        std::uint32_t visit = 0;
    };

    bool reachesRightOperand(const SyntaxNode& node) const;
    void findShortcuts();
    void linkFollowers();
    const PositionSet& gatherPending();

    const SyntaxTree& tree_;
    IndexVector<NodeId, NodeId> shortcut_; ///< the deepest node with the same firstpos
    IndexVector<LinkId, Link> links_;
    IndexVector<NodeId, std::optional<LinkId>> chain_;
    IndexVector<NodeId, std::uint32_t> nodeVisit_;
    std::uint32_t visit_ = 0;
    std::size_t work_ = 0;
    std::vector<NodeId> pending_;
    PositionSet gathered_;
};

} // namespace cibolo::lexgen
