#include "parsegen/lr/Propagation.hpp"

#include "parsegen/grammar/SetClosure.hpp"
#include "parsegen/lr/Closure.hpp"

#include <algorithm>

namespace cibolo::parsegen {

// An item B -> α • A γ with γ nullable hands its lookahead on to the items of A.
Propagation::Propagation(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton)
    : grammar_(grammar), automaton_(automaton), numbers_(automaton) {
    GotoSets always = readSets(grammar, sets, automaton);
    IndexVector<GotoId, KernelPlaces> inherited;
    Digraph withinState{numbers_.count(), {}};
    for (const StateId state : automaton.states.ids()) {
        for (const Goto& edge : automaton.states[state].gotos) {
            const GotoId id = inherited.add(KernelPlaces(automaton.states[state].kernel.size()));
            for (const Item after : automaton.states[edge.target].kernel) {
                if (!sets.isNullable(restOf(grammar, after))) continue;
                if (const auto place = kernelPlace(state, {after.rule, after.dot - 1}))
                    inherited[id].set(*place);
                else
                    withinState.edges.emplace_back(id.value(),
                                                   numbers_.of(state, grammar.rules[after.rule].left).value());
            }
        }
    }
    closeOverEdges(withinState, always);
    closeOverEdges(std::move(withinState), inherited);
    for (const GotoId id : always.ids()) sources_.add({std::move(always[id]), std::move(inherited[id])});
}

std::optional<std::size_t> Propagation::kernelPlace(StateId state, Item item) const {
    if (item.dot == 0 && item.rule != startRule) return std::nullopt;
    const std::vector<Item>& kernel = automaton_.states[state].kernel;
    return static_cast<std::size_t>(std::ranges::lower_bound(kernel, item) - kernel.begin());
}

const LookaheadSources& Propagation::sources(StateId state, Item item) const {
    return sources_[numbers_.of(state, grammar_.rules[item.rule].left)];
}

} // namespace cibolo::parsegen
