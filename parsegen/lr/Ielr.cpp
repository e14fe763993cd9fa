// IELR(1): Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for non-LR(1) grammars
// with conflict resolution" (2010). Read Lr1.cpp first.
//
// LALR merges all the copies of a core, and canonical LR(1) merges none. IELR merges them wherever that changes no
// action. So it parses as LR(1) does, with about as few states as LALR. In
//
//     S -> a A d | b B d | a B e | b A e      A -> c      B -> c
//
// the core { A -> c •, B -> c • } is reached after a and after b. After a, a d means A; after b, it means B. Merging
// the two would make a conflict, so IELR keeps two copies of this core, and one of every other.
//
//     1. Inadequacies finds LALR's contested cells, and traces them back to the lookaheads that decide them.
//     2. This file carries only those lookaheads along the transitions. It merges them into the first copy in which
//        they change no winner, and makes a new copy if there is none.
#include "parsegen/lr/Algorithms.hpp"
#include "parsegen/lr/Copies.hpp"
#include "parsegen/lr/Inadequacies.hpp"

namespace cibolo::parsegen {
namespace {

class IelrSplitter {
public:
    IelrSplitter(const Grammar& grammar, const FirstFollow& sets, Automaton& cores, LrBudgets& budgets)
        : budgets_(budgets), propagation_(grammar, sets, cores),
          inadequacies_(grammar, sets, cores, propagation_, budgets), copies_(grammar, cores, propagation_, budgets),
          carried_(inadequacies_.relevant(initialState).size(), TerminalSet(grammar.terminals.size())) {
        for (const StateId core : copies_.ids()) nextCopy_.add(core);
    }

    Automaton split() && {
        copies_.reach(initialState, carried_);
        for (StateId next; next.value() < copies_.size(); ++next) {
            visits_.push_back({next, 0});
            while (!visits_.empty()) followNext();
        }
        return std::move(copies_).assemble();
    }

private:
    /// A copy whose transitions are being followed, and the next of them.
    struct Visit {
        StateId copy;
        std::size_t transition;
    };

    void followNext() {
        const auto [from, transition] = visits_.back();
        ++visits_.back().transition;
        const std::vector<StateId>& targets = copies_[from].targets;
        // A visit that a merge started stops at a state that has not been reached: its copy's own turn is still to
        // come.
        if (transition == targets.size() || (visits_.size() > 1 && !copies_[targets[transition]].isReached))
            return visits_.pop_back();

        const StateId present = targets[transition];
        const KernelLookaheads& relevant = inadequacies_.relevant(copies_[present].core);
        carried_.resize(relevant.size());
        copies_.carry(from, copies_[present].core, carried_);
        for (std::size_t place = 0; place < relevant.size(); ++place) carried_[place] &= relevant[place];
        const StateId target = compatibleCopy(present);
        copies_[from].targets[transition] = target;
    }

    /// Tries each copy of the core, starting with the one that the transition leads to at present.
    StateId compatibleCopy(StateId present) {
        if (!copies_[present].isReached) return copies_.reach(present, carried_);
        for (StateId tried = present;; tried = nextCopy_[tried]) {
            if (mergeInto(tried)) return tried;
            if (nextCopy_[tried] != present) continue;
            nextCopy_[tried] = nextCopy_.add(present);
            return copies_.addLike(present, carried_);
        }
    }

    /// Gives false, and changes nothing, if the carried lookaheads would change a winner.
    bool mergeInto(StateId id) {
        Copy& copy = copies_[id];
        if (copy.lookaheads == carried_) return true;
        budgets_.spendWords(carried_.size() + inadequacies_.annotationCount(copy.core));
        if (!inadequacies_.compatible(copy.core, copy.lookaheads, carried_)) return false;
        bool grew = false;
        for (std::size_t place = 0; place < carried_.size(); ++place) {
            grew = grew || !copy.lookaheads[place].includes(carried_[place]);
            copy.lookaheads[place] |= carried_[place];
        }
        // What it gained must be carried on to the states after it.
        if (grew) visits_.push_back({id, 0});
        return true;
    }

    LrBudgets& budgets_;
    Propagation propagation_;
    Inadequacies inadequacies_;
    Copies copies_;
    IndexVector<StateId, StateId> nextCopy_; ///< the copies of a core form a ring
    KernelLookaheads carried_;               ///< by the transition that is being followed
    std::vector<Visit> visits_;
};

} // namespace

Automaton splitForIelr(const Grammar& grammar, const FirstFollow& sets, Automaton cores, LrBudgets& budgets) {
    return IelrSplitter(grammar, sets, cores, budgets).split();
}

} // namespace cibolo::parsegen
