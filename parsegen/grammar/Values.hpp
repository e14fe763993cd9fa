// How rules make C++ values.
#pragma once

#include "support/Index.hpp"
#include "support/text/Span.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::parsegen {

/// Users' C++, without the braces around it.
struct Code {
    std::string text;
    Span span;
};

/// How the types of helpers spell the value of a terminal, as in `std::optional<Token>`.
constexpr std::string_view tokenTypeName = "Token";

/// `Expr[a]`: a name for a symbol of the right side. One that has no value is named only for its position.
struct Binding {
    std::string name;
    std::size_t symbol = 0; ///< its place in Rule::right
    Span span;
};

/// A mark in an action.
struct Mark {
    enum class Kind {
        Position, ///< `@a` or `@$`
        Span,     ///< `@@a` or `@@$`
        Error,    ///< `@error`
        Reject,   ///< `@reject`
    };

    Kind kind = Kind::Position;
    std::size_t offset = 0; ///< in the action's text
    std::size_t length = 0;
    std::optional<std::size_t> symbol; ///< a place in Rule::right; none for the whole rule
};

/// A label of %ast, which is the name of a struct.
using LabelId = Index<struct LabelTag>;

/// Below, T is the type of the left side, and v0, v1... are the values at Semantics::operands.
enum class Build {
    Nothing,   ///< there is no action, and no T
    Action,    ///< what the action returns; where there is no T, it is run for its effect
    Construct, ///< T(v0, v1...): an empty list, an absent or present option, a tuple, or a value handed on
    NewList,   ///< a vector that holds v0, if there is one
    Append,    ///< the vector v0, with v1 appended
    Node,      ///< the struct of a label, with the named symbols as members
};

struct Semantics {
    Build build = Build::Nothing;
    std::vector<std::size_t> operands; ///< places in Rule::right
    Code action;                       ///< under %ast it goes with any Build, and is run first
    std::vector<Binding> bindings;
    std::vector<Mark> marks; ///< ascending
    Code label;              ///< after `->`
    LabelId node;            ///< of Build::Node

    bool has(Mark::Kind kind) const {
        return std::ranges::any_of(marks, [&](const Mark& mark) { return mark.kind == kind; });
    }
};

/// What Ast.hpp declares. Types are spelt as code outside the namespace `ast` needs them.
struct AstDeclarations {
    struct Member {
        std::string name;
        std::string identifier;
        std::string type;
    };
    struct Struct {
        std::string name;
        std::string identifier;
        std::vector<Member> members;
    };
    struct Alias {
        std::string identifier;
        std::string type;
    };

    IndexVector<LabelId, Struct> structs;
    std::vector<LabelId> order; ///< each struct after those that it holds by value
    std::vector<Alias> aliases; ///< for the nonterminals
};

} // namespace cibolo::parsegen
