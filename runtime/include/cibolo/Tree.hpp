// The parse tree of a grammar that has no actions.
#pragma once

#include "ParseOptions.hpp"
#include "ParseResult.hpp"
#include "detail/Link.hpp"
#include "detail/TreeNodes.hpp"

#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

namespace cibolo {

class Tree;

namespace detail {
class TreeStore;
ParseResult<Tree> parseTree(const ParseTables& tables, TokenReader& reader, const ParseOptions& options);
} // namespace detail

/// It owns its tokens' texts. Its nodes lie in one array, so no depth makes any operation recurse.
/// It never changes, so copies share their memory.
class Tree {
public:
    /// A handle, which lasts until the tree is moved or destroyed.
    class Node {
    public:
        bool isToken() const { return node_->isToken(); }
        /// A constant of TokenConstants for a token, and otherwise of SymbolConstants.
        std::uint32_t symbol() const { return isToken() ? node_->number() : nodes_->tables.rules[rule()].left; }
        std::string_view name() const;
        /// 0 for a token.
        RuleNumber rule() const { return isToken() ? 0 : node_->number(); }
        /// Empty for a nonterminal.
        std::string_view text() const {
            return nodes_->hasText(*node_) ? std::string_view(node_->start, node_->extent()) : std::string_view();
        }
        /// Of its first token or, if it has none, of the next.
        Position position() const;
        /// From there to the end of its last token.
        SourceSpan span() const;
        bool isInvented() const;

        /// The number of children.
        std::size_t size() const { return nodes_->childCount(*node_); }
        /// Throws std::out_of_range past the last child.
        Node operator[](std::size_t child) const {
            if (child >= size()) failForNoChild();
            return {*nodes_, nodes_->child(*node_, child)};
        }
        std::vector<Node> children() const;

    private:
        friend class Tree;
        Node(const detail::TreeNodes& nodes, const detail::TreeNode& node) : nodes_(&nodes), node_(&node) {}
        const detail::TreeStore& store() const;
        [[noreturn]] static void failForNoChild();

        const detail::TreeNodes* nodes_;
        const detail::TreeNode* node_;
    };

    struct Visit {
        Node node;
        std::size_t depth; ///< 0 for the root
    };

    Node root() const;
    /// Every node, each before its children.
    std::vector<Visit> preorder() const;

private:
    friend ParseResult<Tree> detail::parseTree(const detail::ParseTables&, detail::TokenReader&, const ParseOptions&);
    explicit Tree(std::shared_ptr<const detail::TreeStore> store) : store_(std::move(store)) {}

    std::shared_ptr<const detail::TreeStore> store_;
};

/// A line for each node, indented by its depth. Past depth 40 a line starts with its depth in brackets instead.
std::ostream& operator<<(std::ostream& out, const Tree& tree);

} // namespace cibolo
