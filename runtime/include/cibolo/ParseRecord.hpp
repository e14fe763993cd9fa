// A parse step by step, and how `parsegen --run` and a generated main print it.
#pragma once

#include "SyntaxError.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

struct RecordedToken {
    TerminalNumber terminal = 0; ///< the number of terminals, for a token that the grammar does not have
    std::string text;
    Position position;
};

struct ParseStep {
    /// An LR parser shifts and reduces; an LL parser expands and matches.
    enum class Kind : std::uint8_t { Shift, Reduce, Expand, Match, Accept, Error };

    Kind kind = Kind::Error;
    RuleNumber rule = 0;     ///< of Reduce and Expand
    std::uint32_t state = 0; ///< the state that Shift or Reduce pushes
    std::size_t token = 0;   ///< the lookahead, as an index into ParseRecord::tokens
};

/// A node of the tree of the grammar as written.
struct ParseNode {
    RuleNumber rule = 0;               ///< 0 for a leaf
    std::size_t token = 0;             ///< of a leaf, as an index into ParseRecord::tokens
    std::vector<std::size_t> children; ///< as indices into ParseRecord::nodes
};

/// A node on a walk through the tree.
struct ParseVisit {
    const ParseNode* node;
    std::size_t depth;
};

struct ParseRecord {
    std::string path;                  ///< how messages name the input
    std::vector<RecordedToken> tokens; ///< the end of input is the last
    std::vector<ParseStep> steps;    ///< as the table has them, with no default reduction; Accept or Error is the last
    std::vector<SyntaxError> errors; ///< the one that ends the steps, then those found after recovery
    bool topDown = false;
    std::string advice;   ///< said after the errors
    std::string warnings; ///< whole lines, said before them
    std::vector<ParseNode> nodes;
    std::vector<std::size_t> roots; ///< one after a success, and otherwise the pieces that were built before the error

    bool accepted() const { return errors.empty(); }
    /// In the order applied.
    std::vector<RuleNumber> rules() const;
    /// Every node, each before its children.
    std::vector<ParseVisit> preorder() const;

    /// For standard output: the rules applied, and "accepted" or "rejected".
    std::string text() const;
    /// The same as a table.
    std::string markdown() const;
    /// For standard output: {"run": {"accepted": ..., "rules": [...], "errors": [...]}}
    std::string json() const;
    /// For standard error: each error with its line, a caret and the repair.
    std::string diagnostics() const;
};

} // namespace cibolo
