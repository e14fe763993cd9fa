// The kinds of index in a grammar. Number 0 of each kind is the one that is added to what the user wrote.
#pragma once

#include "support/Index.hpp"

#include <compare>
#include <cstdint>

namespace cibolo::parsegen {

using TerminalId = Index<struct TerminalTag>;
using NonterminalId = Index<struct NonterminalTag>;
using RuleId = Index<struct RuleTag>;

constexpr TerminalId endMarker{0};
constexpr NonterminalId addedStart{0};
/// addedStart -> the user's start symbol. The end marker is not part of it.
constexpr RuleId startRule{0};

/// A terminal or a nonterminal. Terminals sort first.
class Symbol {
public:
    constexpr Symbol() = default;
    constexpr Symbol(TerminalId terminal) : code_(terminal.value()) {}
    constexpr Symbol(NonterminalId nonterminal) : code_(nonterminal.value() | nonterminalBit) {}

    constexpr bool isTerminal() const { return (code_ & nonterminalBit) == 0; }
    constexpr bool isNonterminal() const { return !isTerminal(); }
    constexpr TerminalId terminal() const { return TerminalId{code_}; }
    constexpr NonterminalId nonterminal() const { return NonterminalId{code_ & ~nonterminalBit}; }

    friend constexpr auto operator<=>(const Symbol&, const Symbol&) = default;

private:
    static constexpr std::uint32_t nonterminalBit = 1U << 31U;
    std::uint32_t code_ = 0;
};

} // namespace cibolo::parsegen
