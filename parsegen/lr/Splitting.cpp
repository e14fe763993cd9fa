// Lookaheads are carried along the transitions of the LR(0) automaton. Canonical LR(1) keeps a copy of a state for
// each assignment of lookaheads to its kernel. IELR carries only the lookaheads that can decide a contested cell, and
// merges copies wherever that changes no winner.
#include "parsegen/lr/Splitting.hpp"

#include "parsegen/lr/Inadequacies.hpp"
#include "parsegen/lr/Numbering.hpp"
#include "parsegen/lr/Propagation.hpp"

#include <boost/container_hash/hash.hpp>

#include <unordered_map>

namespace cibolo::parsegen {
namespace {

using Lookaheads = std::vector<TerminalSet>;

class Splitter {
public:
    Splitter(const Grammar& grammar, const FirstFollow& sets, Automaton& cores, LrBudgets& budgets)
        : cores_(cores), budgets_(budgets), propagation_(grammar, sets, cores), none_(grammar.terminals.size()) {
        if (cores.algorithm == LrAlgorithm::Ielr) inadequacies_.emplace(grammar, sets, cores, propagation_, budgets);
        for (const StateId core : cores.states.ids()) {
            Copy& first = copies_.emplace_back(Copy{.core = core, .nextCopy = core});
            cores.states[core].forEachTransition([&](Symbol, StateId target) { first.targets.push_back(target); });
        }
    }

    Automaton split() && {
        budgets_.restartStates();
        carried_.assign(relevantPlaces(initialState), none_);
        fill(initialState);
        for (StateId next; next.value() < copies_.size(); ++next) {
            pending_.push_back({next, 0});
            while (!pending_.empty()) followNext();
        }
        return assemble();
    }

private:
    struct Copy {
        StateId core;
        StateId nextCopy;             ///< the copies of a core form a ring
        bool filled = false;          ///< lookaheads have reached it
        Lookaheads lookaheads;        ///< by kernel place; empty where none is relevant
        std::vector<StateId> targets; ///< in the order of the core's transitions
    };
    /// A copy whose transitions are being followed, and the next of them.
    struct Visit {
        StateId copy;
        std::size_t transition;
    };

    std::size_t relevantPlaces(StateId core) const {
        return inadequacies_ ? inadequacies_->relevant(core).size() : cores_.states[core].kernel.size();
    }

    /// Sets carried_ to the lookaheads that a transition brings to the kernel of `target`.
    void carry(const Copy& from, StateId target) {
        carried_.resize(relevantPlaces(target), none_);
        budgets_.spendWords(1 + carried_.size());
        for (std::size_t place = 0; place < carried_.size(); ++place) {
            const Item after = cores_.states[target].kernel[place];
            const Item before{after.rule, after.dot - 1};
            TerminalSet& set = carried_[place];
            if (const auto source = propagation_.kernelPlace(from.core, before)) {
                set = from.lookaheads.empty() ? none_ : from.lookaheads[*source];
            } else {
                const LookaheadSources& sources = propagation_.sources(from.core, before);
                set = sources.always;
                if (!from.lookaheads.empty())
                    forEachPlace(sources.inherited, [&](std::size_t kept) { set |= from.lookaheads[kept]; });
            }
            if (inadequacies_) set &= inadequacies_->relevant(target)[place];
        }
    }

    StateId fill(StateId id) {
        const State& state = cores_.states[copies_[id].core];
        if (id != cores_.finalState) budgets_.addState(state.kernel);
        budgets_.spendWords(state.shifts.size());
        budgets_.spendSets(carried_.size() + state.gotos.size() + state.reductions.size());
        copies_[id].lookaheads = carried_;
        copies_[id].filled = true;
        return id;
    }

    /// A new copy that starts with the transitions of `model`, and follows `previous` in the ring.
    StateId addCopy(StateId model, StateId previous) {
        const StateId id =
            copies_.add({copies_[model].core, copies_[previous].nextCopy, false, {}, copies_[model].targets});
        return copies_[previous].nextCopy = fill(id);
    }

    StateId equalCopy(StateId core) {
        std::size_t hash = core.value();
        for (const TerminalSet& set : carried_) boost::hash_combine(hash, set.hash());
        for (auto [known, end] = byHash_.equal_range(hash); known != end; ++known)
            if (const Copy& copy = copies_[known->second]; copy.core == core && copy.lookaheads == carried_)
                return known->second;
        return byHash_.emplace(hash, copies_[core].filled ? addCopy(core, core) : fill(core))->second;
    }

    bool mergeInto(StateId id) {
        Copy& copy = copies_[id];
        if (copy.lookaheads == carried_) return true;
        budgets_.spendWords(carried_.size() + inadequacies_->annotationCount(copy.core));
        if (!inadequacies_->compatible(copy.core, copy.lookaheads, carried_)) return false;
        bool grew = false;
        for (std::size_t place = 0; place < carried_.size(); ++place) {
            grew = grew || !copy.lookaheads[place].includes(carried_[place]);
            copy.lookaheads[place] |= carried_[place];
        }
        if (grew) pending_.push_back({id, 0});
        return true;
    }

    StateId compatibleCopy(StateId present) {
        if (!copies_[present].filled) return fill(present);
        for (StateId id = present;; id = copies_[id].nextCopy) {
            if (mergeInto(id)) return id;
            if (copies_[id].nextCopy == present) return addCopy(present, id);
        }
    }

    /// A visit that a merge started stops at a state that has not been reached: its copy's own turn is still to come.
    void followNext() {
        const auto [from, index] = pending_.back();
        ++pending_.back().transition;
        const std::vector<StateId>& targets = copies_[from].targets;
        if (index == targets.size() || (pending_.size() > 1 && !copies_[targets[index]].filled))
            return pending_.pop_back();
        const StateId present = targets[index];
        const StateId core = copies_[present].core;
        carry(copies_[from], core);
        const StateId target = inadequacies_ ? compatibleCopy(present) : equalCopy(core);
        copies_[from].targets[index] = target;
    }

    Automaton assemble() {
        Automaton automaton{cores_.algorithm, {}, cores_.acceptingState, cores_.finalState};
        automaton.states.reserve(copies_.size());
        ShiftPool pool;
        for (Copy& stored : copies_) {
            const Copy copy = std::move(stored);
            State& state = automaton.states.emplace_back(cores_.states[copy.core]);
            auto target = copy.targets.begin();
            std::vector<Shift> shifts = state.shifts.copy();
            for (Shift& shift : shifts) shift.target = *target++;
            state.shifts = pool.share(shifts);
            for (Goto& edge : state.gotos) edge.target = *target++;
        }
        return automaton;
    }

    const Automaton& cores_;
    LrBudgets& budgets_;
    Propagation propagation_;
    std::optional<Inadequacies> inadequacies_; ///< none for canonical LR(1)
    TerminalSet none_;
    Lookaheads carried_;
    IndexVector<StateId, Copy> copies_;
    std::unordered_multimap<std::size_t, StateId> byHash_;
    std::vector<Visit> pending_;
};

} // namespace

Automaton splitStates(const Grammar& grammar, const FirstFollow& sets, Automaton cores, LrBudgets& budgets) {
    Automaton automaton = Splitter(grammar, sets, cores, budgets).split();
    // A transition that moved to another copy may have left the first behind.
    keepStates(automaton, reachableStates(automaton, [](StateId, Symbol) { return true; }));
    return automaton;
}

} // namespace cibolo::parsegen
