#include "parsegen/lr/Copies.hpp"

#include "parsegen/lr/StateOrder.hpp"

namespace cibolo::parsegen {

Copies::Copies(const Grammar& grammar, const Automaton& cores, const Propagation& propagation, LrBudgets& budgets)
    : cores_(cores), propagation_(propagation), budgets_(budgets), none_(grammar.terminals.size()) {
    budgets.restartStates();
    for (const StateId core : cores.states.ids()) {
        Copy& first = emplace_back(Copy{core});
        cores.states[core].forEachTransition([&](Symbol, StateId target) { first.targets.push_back(target); });
    }
}

// An item keeps its lookahead when its dot moves. So each kernel item gets that of the item before it.
void Copies::carry(StateId from, StateId core, KernelLookaheads& carried) const {
    const Copy& source = (*this)[from];
    budgets_.spendWords(1 + carried.size());
    for (std::size_t place = 0; place < carried.size(); ++place) {
        const Item after = cores_.states[core].kernel[place];
        const Item before{after.rule, after.dot - 1};
        if (const auto inKernel = propagation_.kernelPlace(source.core, before)) {
            carried[place] = source.lookaheads.empty() ? none_ : source.lookaheads[*inKernel];
            continue;
        }
        // The closure added that item, and Propagation knows what its lookahead is made of.
        const LookaheadSources& sources = propagation_.sources(source.core, before);
        carried[place] = sources.always;
        if (!source.lookaheads.empty())
            forEachPlace(sources.inherited, [&](std::size_t kept) { carried[place] |= source.lookaheads[kept]; });
    }
}

StateId Copies::reach(StateId id, const KernelLookaheads& lookaheads) {
    Copy& copy = (*this)[id];
    const State& core = cores_.states[copy.core];
    if (id != cores_.finalState) budgets_.addState(core.kernel);
    budgets_.spendWords(core.shifts.size());
    budgets_.spendSets(lookaheads.size() + core.gotos.size() + core.reductions.size());
    copy.lookaheads = lookaheads;
    copy.isReached = true;
    return id;
}

StateId Copies::addLike(StateId model, const KernelLookaheads& lookaheads) {
    return reach(add({(*this)[model].core, (*this)[model].targets}), lookaheads);
}

Automaton Copies::assemble() && {
    Automaton automaton{.acceptingState = cores_.acceptingState, .finalState = cores_.finalState};
    automaton.states.reserve(size());
    ShiftPool pool;
    for (Copy& stored : *this) {
        const Copy copy = std::move(stored); // so that its memory is freed as we go
        State& state = automaton.states.emplace_back(cores_.states[copy.core]);
        auto target = copy.targets.begin();
        std::vector<Shift> shifts = state.shifts.copy();
        for (Shift& shift : shifts) shift.target = *target++;
        state.shifts = pool.share(shifts);
        for (Goto& edge : state.gotos) edge.target = *target++;
    }
    // A transition that moved to another copy may have left the first behind.
    keepStates(automaton, reachableStates(automaton));
    return automaton;
}

} // namespace cibolo::parsegen
