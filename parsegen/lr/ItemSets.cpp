#include "parsegen/lr/ItemSets.hpp"

#include "parsegen/lr/Closure.hpp"
#include "parsegen/lr/Lalr.hpp"

#include <algorithm>

namespace cibolo::parsegen {

struct ItemSets::Parts {
    const Grammar& grammar;
    const Automaton& automaton;
    Closure closure;
    GotoNumbers gotoNumbers;
    GotoSets follow;
    KernelSets kernel;

    TerminalSet lookahead(StateId state, Item item, std::size_t place) const {
        // The table's own lookahead can be larger, by what came through states that have been dropped.
        const std::vector<Reduction>& reductions = automaton.states[state].reductions;
        if (!symbolAfterDot(grammar, item) && item.rule != startRule)
            return std::ranges::lower_bound(reductions, item.rule, {}, &Reduction::rule)->lookahead;
        if (place < kernel[state].size()) return kernel[state][place];
        return follow[gotoNumbers.of(state, grammar.rules[item.rule].left)];
    }
};

ItemSets::ItemSets(const Grammar& grammar, const Automaton& automaton)
    : parts_(std::make_unique<Parts>(Parts{grammar, automaton, Closure(grammar), GotoNumbers(automaton), {}, {}})) {
    if (!automaton.hasItemLookaheads()) return;
    parts_->follow = followSets(grammar, computeFirstFollow(grammar), automaton);
    parts_->kernel = kernelLookaheads(grammar, automaton, parts_->follow);
}

ItemSets::~ItemSets() = default;

std::vector<ListedItem> ItemSets::items(StateId state) const {
    std::vector<ListedItem> listed;
    for (const Item item : parts_->closure.of(parts_->automaton.states[state].kernel)) {
        listed.push_back({item, std::nullopt});
        if (parts_->automaton.hasItemLookaheads())
            listed.back().lookahead = parts_->lookahead(state, item, listed.size() - 1);
    }
    return listed;
}

std::vector<Transition> ItemSets::transitions(StateId state) const {
    const auto& states = parts_->automaton.states;
    std::vector<Transition> listed;
    for (const Closure::Move& move : parts_->closure.moves(parts_->closure.of(states[state].kernel)))
        if (const auto target = states[state].successor(move.symbol))
            listed.push_back({move.symbol, *target, states[*target].parent == state});
    return listed;
}

} // namespace cibolo::parsegen
