#include "parsegen/lr/StateOrder.hpp"

#include "parsegen/lr/Closure.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace cibolo::parsegen {
namespace {

/// The lowest state that has been reached goes first, so a breadth-first numbering gets the parents that made it.
void findParents(Automaton& automaton) {
    const SearchTree<StateId> tree = searchStates(automaton, nullptr, Next::Lowest);
    for (const StateId state : automaton.states.ids()) automaton.states[state].parent = tree.parent[state];
}

} // namespace

SearchTree<StateId> searchStates(const Automaton& automaton, const TransitionFilter& usable, Next next) {
    std::unordered_set<const Shift*> followed; // lists that lead to nothing new
    const auto successors = [&](StateId from, auto leadsTo) {
        const State& state = automaton.states[from];
        const auto follow = [&](Symbol symbol, StateId target) {
            const bool isUsable = !usable || usable(from, symbol);
            if (isUsable) leadsTo(target);
            return isUsable;
        };
        if (!state.shifts.isLong() || !followed.contains(state.shifts.begin())) {
            bool areAllUsable = true;
            for (const Shift& shift : state.shifts) areAllUsable &= follow(shift.terminal, shift.target);
            if (areAllUsable && state.shifts.isLong()) followed.insert(state.shifts.begin());
        }
        for (const Goto& edge : state.gotos) follow(edge.nonterminal, edge.target);
    };
    return searchFrom<StateId>(automaton.states.size(), {initialState}, successors, next);
}

void keepStates(Automaton& automaton, const std::vector<StateId>& order) {
    // No transition leads to the initial state, so its number can stand for a dropped one.
    IndexVector<StateId, StateId> renumbered(automaton.states.size(), initialState);
    IndexVector<StateId, State> kept;
    kept.reserve(order.size());
    for (const StateId old : order) renumbered[old] = kept.add(std::move(automaton.states[old]));
    automaton.states = std::move(kept);
    const auto retarget = [&](auto& transitions) {
        for (auto& transition : transitions) transition.target = renumbered[transition.target];
        std::erase_if(transitions, [](const auto& transition) { return transition.target == initialState; });
    };
    // Each old list is kept with its new one, so that no other list can get its address.
    std::unordered_map<const Shift*, std::pair<Shifts, Shifts>> replaced;
    for (State& state : automaton.states) {
        retarget(state.gotos);
        if (state.shifts.empty()) continue;
        if (const auto known = replaced.find(state.shifts.begin()); known != replaced.end()) {
            state.shifts = known->second.second;
            continue;
        }
        std::vector<Shift> shifts = state.shifts.copy();
        retarget(shifts);
        const Shifts old = std::exchange(state.shifts, Shifts(std::move(shifts)));
        if (old.isLong()) replaced.try_emplace(old.begin(), old, state.shifts);
    }
    automaton.acceptingState = renumbered[automaton.acceptingState];
    if (automaton.finalState) automaton.finalState = renumbered[*automaton.finalState];
    findParents(automaton);
}

void putInCourseOrder(const Grammar& grammar, Automaton& automaton) {
    Closure closure(grammar);
    IndexVector<StateId, bool> isMet(automaton.states.size());
    const auto successors = [&](StateId from, auto leadsTo) {
        const State& state = automaton.states[from];
        for (const Closure::Move& move : closure.moves(closure.of(state.kernel))) {
            const StateId target = *state.successor(move.symbol);
            // A kernel lists its items as the first state to reach it does.
            if (!isMet[target]) automaton.states[target].kernel = move.kernel;
            isMet[target] = true;
            leadsTo(target);
        }
    };
    keepStates(automaton, searchFrom<StateId>(automaton.states.size(), {initialState}, successors).order);
}

void putInSymbolOrder(Automaton& automaton) {
    for (State& state : automaton.states) std::ranges::sort(state.kernel);
    keepStates(automaton, searchStates(automaton).order);
}

std::vector<StateId> reachableStates(const Automaton& automaton, const TransitionFilter& usable) {
    std::vector<StateId> states = searchStates(automaton, usable).order;
    std::ranges::sort(states);
    return states;
}

void addFinalState(Automaton& automaton) {
    // A rule may name the end marker, and then the final state holds its items too.
    const std::optional<StateId> shifted = automaton.states[automaton.acceptingState].successor(endMarker);
    const StateId final = automaton.states.add(shifted ? automaton.states[*shifted] : State{});
    std::vector<Shift> shifts = automaton.states[automaton.acceptingState].shifts.copy();
    if (!shifted) shifts.insert(shifts.begin(), {endMarker, final});
    shifts.front().target = final;
    automaton.states[automaton.acceptingState].shifts = Shifts(shifts);
    automaton.finalState = final;
}

} // namespace cibolo::parsegen
