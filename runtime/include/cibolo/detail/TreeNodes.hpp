// The nodes of a Tree. Much of the time that a large tree takes to build goes on getting fresh memory, so a node is
// small: it has no position, which is worked out from its text on demand, and no list of children.
#pragma once

#include "ParseTables.hpp"

namespace cibolo::detail {

struct TreeNode {
    /// From its lowest bit: a terminal or a rule; a shape; and whether the node stands for a list, option or group.
    /// So a token's code is just its terminal.
    using Code = std::uint32_t;
    static constexpr unsigned numberBits = 22;
    static constexpr Code helperFlag = 1U << 27U;
    static constexpr unsigned codeBits = 28;

    /// The shape is 0 for a token, and otherwise one more than the number of children. Where it is this, that number
    /// is instead the extent of the node in front of the children.
    static constexpr Code countedShape = 31;

    static TreeNode of(const char* start, std::uint64_t extent, Code code) {
        return {start, extent << codeBits | code};
    }

    std::uint32_t number() const { return static_cast<Code>(packed) % (1U << numberBits); }
    Code shape() const { return static_cast<Code>(packed >> numberBits) & countedShape; }
    bool isToken() const { return shape() == 0; }
    bool isHelper() const { return (packed & helperFlag) != 0; }
    /// The length of a token. For a nonterminal, the index of the first of its children, which lie side by side.
    std::size_t extent() const { return static_cast<std::size_t>(packed >> codeBits); }

    const char* start; ///< the text of its first token or, if it has none, of the next
    std::uint64_t packed;
};

/// What a walk over a tree needs, apart from the rest so that it can be inlined.
struct TreeNodes {
    const ParseTables& tables;
    TreeNode* all = nullptr; ///< but for the root

    std::size_t childCount(const TreeNode& node) const {
        if (node.shape() == TreeNode::countedShape) return all[node.extent() - 1].extent();
        return node.isToken() ? 0 : node.shape() - 1;
    }
    const TreeNode& child(const TreeNode& node, std::size_t place) const { return all[node.extent() + place]; }
    /// `error` has none.
    bool hasText(const TreeNode& node) const { return node.isToken() && node.number() != tables.errorTerminal; }
};

} // namespace cibolo::detail
