#include "parsegen/lr/ItemSets.hpp"

#include <algorithm>

namespace cibolo::parsegen {

ItemSets::ItemSets(const Grammar& grammar, const Automaton& automaton)
    : grammar_(grammar), automaton_(automaton), closure_(grammar), gotoNumbers_(automaton) {
    if (!automaton.hasItemLookaheads()) return;
    follow_ = followSets(grammar, computeFirstFollow(grammar), automaton);
    kernel_ = kernelLookaheads(grammar, automaton, follow_);
}

TerminalSet ItemSets::lookahead(StateId state, Item item, std::size_t place) const {
    // The table's own lookahead can be larger, by what came through states that have been dropped.
    const std::vector<Reduction>& reductions = automaton_.states[state].reductions;
    if (!symbolAfterDot(grammar_, item) && item.rule != startRule)
        return std::ranges::lower_bound(reductions, item.rule, {}, &Reduction::rule)->lookahead;
    if (place < kernel_[state].size()) return kernel_[state][place];
    return follow_[gotoNumbers_.of(state, grammar_.rules[item.rule].left)];
}

std::vector<ListedItem> ItemSets::items(StateId state) const {
    std::vector<ListedItem> listed;
    for (const Item item : closure_.of(automaton_.states[state].kernel)) {
        listed.push_back({item, std::nullopt});
        if (automaton_.hasItemLookaheads()) listed.back().lookahead = lookahead(state, item, listed.size() - 1);
    }
    return listed;
}

std::vector<Transition> ItemSets::transitions(StateId state) const {
    const auto& states = automaton_.states;
    std::vector<Transition> listed;
    for (const Closure::Move& move : closure_.moves(closure_.of(states[state].kernel)))
        if (const auto target = states[state].successor(move.symbol))
            listed.push_back({move.symbol, *target, states[*target].parent == state});
    return listed;
}

} // namespace cibolo::parsegen
