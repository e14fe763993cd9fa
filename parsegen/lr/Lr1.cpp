// Canonical LR(1): Knuth, "On the translation of languages from left to right" (1965); Aho, Lam, Sethi and Ullman,
// algorithm 4.53.
//
// An LR(1) item [A -> α • β, a] carries a terminal that may come after the rule, and two states are the same only if
// their lookaheads are too. So one LR(0) state can become many. In
//
//     S -> C C      C -> c C | d
//
// the state { C -> d • } becomes two: { [C -> d •, c/d] } for the first C, and { [C -> d •, $] } for the second.
//
// The textbook takes the closure and the gotos of each LR(1) state anew. But lookaheads change neither the items of a
// state nor the symbols that leave it, and the LR(0) automaton has those already. So here only the lookaheads are
// worked out, and carried along its transitions.
#include "parsegen/lr/Algorithms.hpp"
#include "parsegen/lr/Copies.hpp"

#include <boost/container_hash/hash.hpp>

#include <unordered_map>

namespace cibolo::parsegen {

Automaton splitForLr1(const Grammar& grammar, const FirstFollow& sets, const Automaton& cores, LrBudgets& budgets) {
    const Propagation propagation(grammar, sets, cores);
    Copies copies(grammar, cores, propagation, budgets);

    // The copy of the core that has just these lookaheads, made now if there is none.
    std::unordered_multimap<std::size_t, StateId> byHash;
    const auto copyWith = [&](StateId core, const KernelLookaheads& lookaheads) {
        std::size_t hash = core.value();
        for (const TerminalSet& set : lookaheads) boost::hash_combine(hash, set.hash());
        for (auto [known, end] = byHash.equal_range(hash); known != end; ++known)
            if (const Copy& copy = copies[known->second]; copy.core == core && copy.lookaheads == lookaheads)
                return known->second;
        const StateId made = copies[core].isReached ? copies.addLike(core, lookaheads) : copies.reach(core, lookaheads);
        byHash.emplace(hash, made);
        return made;
    };

    // The $ of [S' -> • S, $] is not needed here: Propagation counts it among what always follows S in state 0.
    KernelLookaheads carried{TerminalSet(grammar.terminals.size())};
    copies.reach(initialState, carried);
    for (StateId from; from.value() < copies.size(); ++from) {
        for (std::size_t transition = 0; transition < copies[from].targets.size(); ++transition) {
            const StateId core = copies[copies[from].targets[transition]].core;
            carried.resize(cores.states[core].kernel.size());
            copies.carry(from, core, carried);
            const StateId target = copyWith(core, carried);
            copies[from].targets[transition] = target;
        }
    }
    return std::move(copies).assemble();
}

} // namespace cibolo::parsegen
