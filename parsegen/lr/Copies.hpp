// What canonical LR(1) and IELR share. Both make copies of the LR(0) states, which they call *cores*. The copies of one
// core have the same items, with different lookaheads.
#pragma once

#include "parsegen/lr/LrBudgets.hpp"
#include "parsegen/lr/Propagation.hpp"

namespace cibolo::parsegen {

/// One set for each item of a kernel. IELR leaves it empty where no lookahead matters.
using KernelLookaheads = std::vector<TerminalSet>;

struct Copy {
    StateId core;
    std::vector<StateId> targets; ///< in the order of the core's transitions
    bool isReached = false;       ///< some transition has brought it lookaheads
    KernelLookaheads lookaheads;
};

/// It starts as one copy of each core, which has that core's number and transitions, and is not yet reached.
class Copies : public IndexVector<StateId, Copy> {
public:
    Copies(const Grammar& grammar, const Automaton& cores, const Propagation& propagation, LrBudgets& budgets);

    /// Fills `carried`, which has the size wanted, with what a transition from a copy brings to the kernel of a core.
    void carry(StateId from, StateId core, KernelLookaheads& carried) const;
    /// Gives a copy its first lookaheads.
    StateId reach(StateId copy, const KernelLookaheads& lookaheads);
    /// One more copy of the model's core, with the model's transitions for now.
    StateId addLike(StateId model, const KernelLookaheads& lookaheads);
    /// The copies that the initial state leads to, as an automaton whose reductions have no lookaheads yet.
    Automaton assemble() &&;

private:
    const Automaton& cores_;
    const Propagation& propagation_;
    LrBudgets& budgets_;
    TerminalSet none_;
};

} // namespace cibolo::parsegen
