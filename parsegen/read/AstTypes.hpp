// Under %ast, works out what each nonterminal's value can be.
//
// A labelled alternative makes a node, and any other hands on a value of its right side. So a nonterminal can be any
// label that it reaches that way. These sets grow until nothing changes, as FIRST sets do.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/read/Repetitions.hpp"

#include <set>

namespace cibolo::parsegen {

struct AstType {
    enum class Kind { Unknown, Token, Node, List, Tuple };

    Kind kind = Kind::Unknown;
    bool isOptional = false;
    std::set<LabelId> labels;   ///< of a Node
    std::vector<AstType> parts; ///< the item of a List, or the parts of a Tuple

    bool operator==(const AstType&) const = default;

    /// Grows to allow the other's values too. Gives false, and stays as it is, if no type allows both.
    bool widenTo(const AstType& other);
    /// For messages: "a token", "a list".
    std::string_view words() const;
};

struct AstTypes {
    /// None for a nonterminal whose value nobody takes.
    IndexVector<NonterminalId, std::optional<AstType>> ofNonterminal;
    IndexVector<NonterminalId, bool> holdsNodes; ///< it derives a labelled alternative

    AstType of(Symbol symbol) const;
};

/// Labelled rules must have their Build::Node. It completes the Semantics of the others.
AstTypes inferAstTypes(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
