#pragma once

#include "parsegen/grammar/Grammar.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen {

/// A derivation tree whose leaves may be nonterminals, with a dot where the parser has to choose.
struct Derivation {
    struct Node {
        Symbol symbol;
        std::optional<RuleId> rule; ///< none for a leaf; otherwise a subtree for each symbol of its right side follows
    };

    std::vector<Node> nodes; ///< in pre-order
    std::size_t dot = 0;     ///< the number of leaves before the dot

    std::vector<Symbol> leaves() const;
    /// The leaves with the dot: `Expr "+" Expr • "+" Expr`.
    std::string sentenceText(const Grammar& grammar) const;
    /// The tree on one line: `Expr[ Expr[ Expr "+" Expr ] • "+" Expr ]`.
    std::string treeText(const Grammar& grammar) const;
};

} // namespace cibolo::parsegen
