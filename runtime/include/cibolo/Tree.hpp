// The parse tree of a grammar that has no actions.
#pragma once

#include "ParseOptions.hpp"
#include "ParseResult.hpp"
#include "detail/Link.hpp"

#include <iosfwd>
#include <string>
#include <vector>

namespace cibolo {

class Tree;

namespace detail {
class TreeBuilder;
ParseResult<Tree> parseTree(const ParseTables& tables, TokenReader& reader, const ParseOptions& options);
} // namespace detail

/// It owns its tokens' texts. Its nodes lie in flat arrays, so no depth makes any operation recurse.
class Tree {
public:
    /// A handle, which lasts until the tree is moved or destroyed.
    class Node {
    public:
        bool isToken() const { return data().rule == 0; }
        /// A constant of TokenConstants for a token, and otherwise of SymbolConstants.
        std::uint32_t symbol() const { return data().symbol; }
        std::string_view name() const;
        /// 0 for a token.
        RuleNumber rule() const { return data().rule; }
        /// Empty for a nonterminal.
        std::string_view text() const;
        /// Of its first token or, if it has none, of the next.
        Position position() const { return data().position; }
        /// From there to the end of its last token.
        SourceSpan span() const;
        bool isInvented() const { return data().invented; }

        /// The number of children.
        std::size_t size() const { return isToken() ? 0 : data().count; }
        /// Throws std::out_of_range past the last child.
        Node operator[](std::size_t child) const;
        std::vector<Node> children() const;

    private:
        friend class Tree;
        friend class detail::TreeBuilder;

        struct Data {
            Position position;
            std::size_t first = 0; ///< of its text, or of its children
            std::size_t count = 0;
            std::uint32_t symbol = 0;
            RuleNumber rule = 0;
            bool invented = false;
            FileName file{};
        };

        Node(const Tree& tree, std::size_t index) : tree_(&tree), index_(index) {}
        const Data& data() const { return tree_->nodes_[index_]; }

        const Tree* tree_;
        std::size_t index_;
    };

    struct Visit {
        Node node;
        std::size_t depth; ///< 0 for the root
    };

    Node root() const { return {*this, nodes_.size() - 1}; }
    /// Every node, each before its children.
    std::vector<Visit> preorder() const;

private:
    friend class detail::TreeBuilder;
    explicit Tree(const detail::ParseTables& tables) : tables_(&tables) {}

    const detail::ParseTables* tables_;
    std::vector<Node::Data> nodes_;
    std::vector<std::size_t> children_;
    std::string texts_;
    bool byteMode_ = false;
};

/// A line for each node, indented by its depth. Past depth 40 a line starts with its depth in brackets instead.
std::ostream& operator<<(std::ostream& out, const Tree& tree);

} // namespace cibolo
