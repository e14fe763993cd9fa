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
    Splitter(const Grammar& grammar, const FirstFollow& sets, Automaton& cores, Allowance& allowance)
        : cores_(cores), allowance_(allowance), propagation_(grammar, sets, cores), none_(grammar.terminals.size()),
          copiesOf_(cores.states.size()) {
        if (cores.algorithm == LrAlgorithm::Ielr) inadequacies_.emplace(grammar, sets, cores, propagation_, allowance);
        for (const StateId core : cores.states.ids()) copies_.add({.core = core});
    }

    Automaton split() && {
        allowance_.restartStates();
        carried_.assign(relevantPlaces(initialState), none_);
        addCopy(initialState);
        for (StateId next; next.value() < copies_.size(); ++next) {
            expand(next);
            while (!stale_.empty()) {
                const StateId again = stale_.back();
                stale_.pop_back();
                expand(again);
            }
        }
        return assemble();
    }

private:
    struct Copy {
        StateId core;
        Lookaheads lookaheads;        ///< by kernel place; empty where none is relevant
        std::vector<StateId> targets; ///< in the order of the core's transitions; empty until it is expanded
    };

    std::size_t relevantPlaces(StateId core) const {
        return inadequacies_ ? inadequacies_->relevant(core).size() : cores_.states[core].kernel.size();
    }

    /// Sets carried_ to the lookaheads that a transition brings to the kernel of `target`.
    void carry(const Copy& from, StateId target) {
        carried_.resize(relevantPlaces(target), none_);
        allowance_.spendWords(1 + carried_.size());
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

    StateId addCopy(StateId core) {
        const State& state = cores_.states[core];
        if (core != cores_.finalState) allowance_.addState(state.kernel);
        allowance_.spendSets(carried_.size() + state.gotos.size() + state.reductions.size());
        const StateId id = copiesOf_[core].empty() ? core : copies_.add({.core = core});
        copies_[id].lookaheads = carried_;
        copiesOf_[core].push_back(id);
        return id;
    }

    StateId equalCopy(StateId core) {
        std::size_t hash = core.value();
        for (const TerminalSet& set : carried_) boost::hash_combine(hash, set.hash());
        for (auto [known, end] = byHash_.equal_range(hash); known != end; ++known)
            if (const Copy& copy = copies_[known->second]; copy.core == core && copy.lookaheads == carried_)
                return known->second;
        return byHash_.emplace(hash, addCopy(core))->second;
    }

    bool mergeInto(StateId id) {
        Copy& copy = copies_[id];
        allowance_.spendWords(carried_.size());
        if (!inadequacies_->compatible(copy.core, copy.lookaheads, carried_)) return false;
        bool grew = false;
        for (std::size_t place = 0; place < carried_.size(); ++place) {
            grew = grew || !copy.lookaheads[place].includes(carried_[place]);
            copy.lookaheads[place] |= carried_[place];
        }
        if (grew && !copy.targets.empty()) stale_.push_back(id);
        return true;
    }

    StateId compatibleCopy(StateId core, std::optional<StateId> present) {
        if (present && mergeInto(*present)) return *present;
        for (const StateId id : copiesOf_[core])
            if (mergeInto(id)) return id;
        return addCopy(core);
    }

    void expand(StateId id) {
        std::size_t index = 0;
        cores_.states[copies_[id].core].forEachTransition([&](Symbol, StateId core) {
            carry(copies_[id], core);
            const bool isNew = index == copies_[id].targets.size();
            const auto present = isNew ? std::nullopt : std::optional(copies_[id].targets[index]);
            const StateId target = inadequacies_ ? compatibleCopy(core, present) : equalCopy(core);
            if (isNew) copies_[id].targets.emplace_back();
            copies_[id].targets[index++] = target;
        });
    }

    Automaton assemble() {
        Automaton automaton{cores_.algorithm, {}, cores_.acceptingState, cores_.finalState};
        automaton.states.reserve(copies_.size());
        for (Copy& stored : copies_) {
            const Copy copy = std::move(stored);
            State& state = automaton.states.emplace_back(cores_.states[copy.core]);
            auto target = copy.targets.begin();
            for (Shift& shift : state.shifts) shift.target = *target++;
            for (Goto& edge : state.gotos) edge.target = *target++;
        }
        // A transition that moved to another copy may have left the first behind.
        keepStates(automaton, reachableStates(automaton, [](StateId, Symbol) { return true; }));
        return automaton;
    }

    const Automaton& cores_;
    Allowance& allowance_;
    Propagation propagation_;
    std::optional<Inadequacies> inadequacies_; ///< none for canonical LR(1)
    TerminalSet none_;
    Lookaheads carried_;
    IndexVector<StateId, Copy> copies_;
    IndexVector<StateId, std::vector<StateId>> copiesOf_;
    std::unordered_multimap<std::size_t, StateId> byHash_;
    std::vector<StateId> stale_; ///< copies whose lookaheads grew after they were expanded
};

} // namespace

Automaton splitStates(const Grammar& grammar, const FirstFollow& sets, Automaton cores, Allowance& allowance) {
    return Splitter(grammar, sets, cores, allowance).split();
}

} // namespace cibolo::parsegen
