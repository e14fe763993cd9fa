// The first half of IELR (see Ielr.cpp): which lookaheads of which LALR states decide a contested cell further on.
// "Inadequacy" is the paper's word for such a cell, and an "annotation" says how a state bears on one.
#pragma once

#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/lr/LrBudgets.hpp"
#include "parsegen/lr/Propagation.hpp"

#include <set>
#include <vector>

namespace cibolo::parsegen {

class Inadequacies {
public:
    /// Finds the LALR lookaheads of the automaton, whose kernels must be sorted.
    Inadequacies(const Grammar& grammar, const FirstFollow& sets, Automaton& lalr, const Propagation& propagation,
                 LrBudgets& budgets);

    /// By kernel place, the lookaheads that matter; empty if none does.
    const std::vector<TerminalSet>& relevant(StateId state) const { return relevant_[state]; }
    std::size_t annotationCount(StateId state) const { return annotations_[state].size(); }
    /// Whether merging two sets of kernel lookaheads leaves the winner of every cell as it was for each.
    bool compatible(StateId state, const std::vector<TerminalSet>& one, const std::vector<TerminalSet>& other) const;

private:
    /// A reduction takes part in a cell always, or else if one of these kernel items has the cell's terminal.
    struct Contribution {
        bool always = false;
        KernelPlaces through;

        bool operator<(const Contribution& other) const;
    };
    struct Annotation {
        std::size_t cell = 0;                    ///< in cells_
        std::vector<Contribution> contributions; ///< one for each rule of the cell

        bool operator<(const Annotation& other) const;
    };

    void addItem(Contribution& contribution, StateId state, Item item, TerminalId terminal) const;
    Annotation atOrigin(std::size_t cell) const;
    Annotation atPredecessor(const Annotation& annotation, StateId state, StateId predecessor) const;
    template <class TakesPart>
    Action winner(const Annotation& annotation, TakesPart takesPart) const;
    bool isStable(const Annotation& annotation) const;
    void annotate(LrBudgets& budgets);
    void findRelevant();

    const Grammar& grammar_;
    const Automaton& lalr_;
    const Propagation& propagation_;
    KernelSets lalrLookaheads_;
    std::vector<Conflict> cells_;
    IndexVector<StateId, std::set<Annotation>> annotations_;
    KernelSets relevant_;
};

} // namespace cibolo::parsegen
