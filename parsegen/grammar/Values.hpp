// How rules make C++ values.
#pragma once

#include "support/text/Span.hpp"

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

/// `@a` or `@$` in an action.
struct PositionUse {
    std::size_t offset = 0; ///< in the action's text
    std::size_t length = 0;
    std::optional<std::size_t> symbol; ///< a place in Rule::right; none for the whole rule
};

/// Below, T is the type of the left side, and v0, v1... are the values at Semantics::operands.
enum class Build {
    Nothing,   ///< there is no action, and no T
    Action,    ///< what the action returns; where there is no T, it is run for its effect
    Construct, ///< T(v0, v1...): an empty list, an absent or present option, a tuple, or a value handed on
    NewList,   ///< a vector that holds v0
    Append,    ///< the vector v0, with v1 appended
};

struct Semantics {
    Build build = Build::Nothing;
    std::vector<std::size_t> operands; ///< places in Rule::right
    Code action;
    std::vector<Binding> bindings;
    std::vector<PositionUse> positions; ///< ascending
};

} // namespace cibolo::parsegen
