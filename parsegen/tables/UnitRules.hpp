// A *unit rule* A -> X only renames its one symbol. A grammar with a nonterminal for each level of operators spends
// most of its reductions on them: id becomes F, then T, then E. Where no action can see that, a parser may skip them
// (Aho and Ullman, "A technique for speeding up LR(k) parsers"; Pager, "Eliminating unit productions from LR parsers").
//
// Such a reduction replaces the top state, and leaves the state below it as it is. So the end of a chain of them
// depends only on those two states and the lookahead, and can be worked out beforehand. The C++ parser and yyparse both
// do so, and differ only in how they store the result.
#pragma once

#include "parsegen/lr/Automaton.hpp"

#include <functional>

namespace cibolo::parsegen {

class UnitRules {
public:
    /// Of the unit rules, it skips those that are `isUnseen`.
    UnitRules(const Grammar& grammar, const Automaton& automaton, const std::function<bool(RuleId)>& isUnseen)
        : grammar_(grammar), automaton_(automaton), gotos_(grammar.nonterminals.size()) {
        for (const RuleId id : grammar.rules.ids())
            skipped_.add(id != startRule && grammar.rules[id].right.size() == 1 && isUnseen(id));
    }

    const IndexVector<RuleId, bool>& skipped() const { return skipped_; }

    /// The top state after a reduction by a unit rule.
    StateId afterReducing(StateId below, RuleId rule) {
        // Most questions in a row are about one state, so its gotos are kept where they need no search.
        if (below_ != below)
            for (const Goto& edge : automaton_.states[below].gotos) gotos_[edge.nonterminal] = edge.target;
        below_ = below;
        return gotos_[grammar_.rules[rule].left];
    }

    /// The top state once every skipped reduction has been made. reductionIn(state) gives the rule that a state reduces
    /// by, if it does. Past `longest` steps, as in a cycle of rules, the parser must go on by itself.
    StateId endOfChain(StateId below, StateId top, auto reductionIn, std::size_t longest = SIZE_MAX) {
        for (std::size_t length = 0; length < longest; ++length) {
            const std::optional<RuleId> rule = reductionIn(top);
            if (!rule || !skipped_[*rule]) break;
            top = afterReducing(below, *rule);
        }
        return top;
    }

private:
    const Grammar& grammar_;
    const Automaton& automaton_;
    IndexVector<RuleId, bool> skipped_;
    std::optional<StateId> below_;
    IndexVector<NonterminalId, StateId> gotos_; ///< of `below_`
};

} // namespace cibolo::parsegen
