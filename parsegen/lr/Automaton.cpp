#include "parsegen/lr/Automaton.hpp"

#include <algorithm>

namespace cibolo::parsegen {

std::string_view nameOf(LrAlgorithm algorithm) {
    constexpr std::string_view names[] = {"lr0", "slr", "lalr", "ielr", "lr1"};
    return names[static_cast<std::size_t>(algorithm)];
}

std::optional<StateId> State::successor(Symbol next) const {
    if (next.isTerminal()) {
        const auto found = std::ranges::lower_bound(shifts, next.terminal(), {}, &Shift::terminal);
        if (found != shifts.end() && found->terminal == next.terminal()) return found->target;
    } else {
        const auto found = std::ranges::lower_bound(gotos, next.nonterminal(), {}, &Goto::nonterminal);
        if (found != gotos.end() && found->nonterminal == next.nonterminal()) return found->target;
    }
    return std::nullopt;
}

} // namespace cibolo::parsegen
