#pragma once

#include <cstdint>
#include <string_view>

namespace cibolo {

/// A terminal as TokenConstants.hpp numbers it. The end of input is 0.
using TerminalNumber = std::uint32_t;
/// A nonterminal as SymbolConstants.hpp numbers it.
using NonterminalNumber = std::uint32_t;
/// Rules count from 1, in file order.
using RuleNumber = std::uint32_t;

/// The value of a terminal, which actions know as `Token`.
struct Lexeme {
    std::string_view text;
    TerminalNumber terminal = 0;
    bool invented = false; ///< inserted by a repair: its text is that of a literal terminal, or else empty
};

} // namespace cibolo
