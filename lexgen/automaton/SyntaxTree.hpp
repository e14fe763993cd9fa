// The rules written out as one tree, whose leaves are the numbered positions of the direct construction.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/diagnostics/Limits.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cibolo::lexgen {

using NodeId = Index<struct NodeTag>;
/// From 0, left to right. Courses count from 1.
using PositionId = Index<struct PositionTag>;

struct SyntaxNode {
    /// `Context` is the concatenation of a rule's pattern and its trailing context.
    enum class Kind { Empty, Leaf, EndMarker, Concatenation, Context, Choice, Star, Plus, Optional };

    Kind kind = Kind::Empty;
    NodeId left; ///< also the only operand
    NodeId right;
    PositionId position; ///< of a leaf or an end marker
    bool nullable = true;

    bool isPosition() const { return kind == Kind::Leaf || kind == Kind::EndMarker; }
    bool isBinary() const { return kind >= Kind::Concatenation && kind <= Kind::Choice; }
    bool isUnary() const { return kind >= Kind::Star; }
};

struct Position {
    NodeId node;
    std::optional<SymbolId> symbol; ///< in Spec::regexes; none for an end marker
    RuleId rule;                    ///< for a shared end marker, the first rule
    bool orEndOfInput = false;      ///< the end of the input can stand for it
};

struct SyntaxTree {
    IndexVector<NodeId, SyntaxNode> nodes; ///< in post-order
    IndexVector<PositionId, Position> positions;
    /// For each of StateTable::starts, the nodes whose first positions make that state.
    std::vector<std::vector<NodeId>> starts;
    bool allowsEmptyLexemeBeforeContext = false;

    NodeId root() const { return NodeId{nodes.size() - 1}; }
};

/// The rules that a course would draw: all but reserved words, the default rule and the separator.
std::vector<RuleId> writtenRules(const Spec& spec);

/// `(r1 #) | (r2 #) | ...` or, with a shared marker, `(r1 | r2 | ...) #`, where the rules' own outermost alternatives
/// join the one choice, and modes and anchors are passed over. Operators group to the left, and counts are written
/// out. With no rules the tree is one Empty node. Throws LimitExceeded.
SyntaxTree buildSyntaxTree(const Spec& spec, const std::vector<RuleId>& rules, EndMarkers markers,
                           const Limits& limits);

/// Has two starts for each of `rules`: its pattern, and its trailing context reversed.
SyntaxTree buildContextTree(const Spec& spec, const std::vector<RuleId>& rules);

/// A symbol's name, or else its characters.
std::string labelOf(SymbolId symbol, const Spec& spec);
/// A leaf's symbol, or one of `ε # . / | * + ?`.
std::string labelOf(NodeId node, const SyntaxTree& tree, const Spec& spec);

} // namespace cibolo::lexgen
