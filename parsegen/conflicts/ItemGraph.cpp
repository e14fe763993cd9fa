#include "parsegen/conflicts/ItemGraph.hpp"

#include "parsegen/lr/StateOrder.hpp"

#include <algorithm>

namespace cibolo::parsegen {

std::span<const Symbol> restAfterNext(const Grammar& grammar, Item item) {
    return restOf(grammar, item).subspan(1);
}

std::vector<Symbol> prefixOf(const Automaton& automaton, StateId state) {
    std::vector<Symbol> prefix;
    for (; automaton.states[state].parent; state = *automaton.states[state].parent)
        prefix.push_back(automaton.states[state].symbol);
    std::ranges::reverse(prefix);
    return prefix;
}

ItemGraph::ItemGraph(const Grammar& grammar, const Automaton& automaton)
    : grammar(grammar), automaton(automaton), sets(computeFirstFollow(grammar)), shortest(grammar), closure_(grammar),
      predecessors_(automaton.states.size()), depths_(automaton.states.size()), bySymbol_(automaton.states.size()) {
    const SearchTree<StateId> tree = searchStates(automaton);
    for (const StateId state : tree.order) {
        if (tree.parent[state]) depths_[state] = depths_[*tree.parent[state]] + 1;
        automaton.states[state].forEachTransition(
            [&](Symbol, StateId target) { predecessors_[target].push_back(state); });
    }
}

std::span<const Item> ItemGraph::awaiting(StateId state, Symbol symbol, Budget& budget) {
    constexpr std::size_t itemsPerStep = 4;
    const auto next = [&](Item item) { return symbolAfterDot(grammar, item); };
    std::optional<std::vector<Item>>& items = bySymbol_[state];
    if (!items) {
        items = closure_.of(automaton.states[state].kernel);
        std::ranges::stable_sort(*items, {}, next);
        budget.spend(items->size() / itemsPerStep);
    }
    const std::optional<Symbol> wanted = symbol;
    return {std::ranges::lower_bound(*items, wanted, {}, next), std::ranges::upper_bound(*items, wanted, {}, next)};
}

bool ItemGraph::canStart(std::span<const Symbol> symbols, TerminalId terminal) const {
    for (const Symbol symbol : symbols) {
        if (symbol.isTerminal()) return symbol == terminal;
        if (sets.first[symbol.nonterminal()].contains(terminal)) return true;
        if (!sets.isNullable(symbol)) break;
    }
    return false;
}

} // namespace cibolo::parsegen
