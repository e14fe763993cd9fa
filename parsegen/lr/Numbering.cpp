#include "parsegen/lr/Numbering.hpp"

#include "parsegen/lr/Closure.hpp"

#include <algorithm>
#include <functional>
#include <queue>

namespace cibolo::parsegen {
namespace {

/// States in the order in which they are first offered.
class Discovery {
public:
    explicit Discovery(const Automaton& automaton) : seen_(automaton.states.size()) { offer(initialState); }

    bool has(StateId state) const { return seen_[state]; }
    bool offer(StateId state) {
        if (seen_[state]) return false;
        seen_[state] = true;
        order.push_back(state);
        return true;
    }

    std::vector<StateId> order;

private:
    IndexVector<StateId, bool> seen_;
};

std::vector<StateId> breadthFirstBySymbol(const Automaton& automaton, const TransitionFilter& usable) {
    Discovery found(automaton);
    for (std::size_t next = 0; next < found.order.size(); ++next) {
        const StateId from = found.order[next];
        automaton.states[from].forEachTransition([&](Symbol symbol, StateId target) {
            if (!found.has(target) && usable(from, symbol)) found.offer(target);
        });
    }
    return found.order;
}

/// The lowest state that has been reached goes first, so a breadth-first numbering gets the parents that made it.
void findParents(Automaton& automaton) {
    for (State& state : automaton.states) state.parent.reset();
    std::priority_queue<StateId, std::vector<StateId>, std::greater<>> reached;
    reached.push(initialState);
    while (!reached.empty()) {
        const StateId parent = reached.top();
        reached.pop();
        automaton.states[parent].forEachTransition([&](Symbol, StateId target) {
            if (automaton.states[target].parent) return;
            automaton.states[target].parent = parent;
            reached.push(target);
        });
    }
}

} // namespace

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
    ShiftPool pool;
    for (State& state : automaton.states) {
        std::vector<Shift> shifts = state.shifts.copy();
        retarget(shifts);
        state.shifts = pool.share(shifts);
        retarget(state.gotos);
    }
    automaton.acceptingState = renumbered[automaton.acceptingState];
    if (automaton.finalState) automaton.finalState = renumbered[*automaton.finalState];
    findParents(automaton);
}

void putInCourseOrder(const Grammar& grammar, Automaton& automaton) {
    Closure closure(grammar);
    Discovery found(automaton);
    for (std::size_t next = 0; next < found.order.size(); ++next) {
        const State& state = automaton.states[found.order[next]];
        for (const Closure::Move& move : closure.moves(closure.of(state.kernel))) {
            const StateId target = *state.successor(move.symbol);
            if (found.offer(target)) automaton.states[target].kernel = move.kernel;
        }
    }
    keepStates(automaton, found.order);
}

void putInSymbolOrder(Automaton& automaton) {
    for (State& state : automaton.states) std::ranges::sort(state.kernel);
    keepStates(automaton, breadthFirstBySymbol(automaton, [](StateId, Symbol) { return true; }));
}

std::vector<StateId> reachableStates(const Automaton& automaton, const TransitionFilter& usable) {
    std::vector<StateId> states = breadthFirstBySymbol(automaton, usable);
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
