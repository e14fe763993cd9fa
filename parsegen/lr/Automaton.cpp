#include "parsegen/lr/Automaton.hpp"

#include "parsegen/lr/Algorithms.hpp"
#include "parsegen/lr/StateOrder.hpp"

#include <algorithm>

namespace cibolo::parsegen {

std::optional<StateId> State::successor(Symbol next) const {
    if (next.isTerminal()) {
        const Shift* found = std::ranges::lower_bound(shifts, next.terminal(), {}, &Shift::terminal);
        if (found != shifts.end() && found->terminal == next.terminal()) return found->target;
    } else {
        const auto found = std::ranges::lower_bound(gotos, next.nonterminal(), {}, &Goto::nonterminal);
        if (found != gotos.end() && found->nonterminal == next.nonterminal()) return found->target;
    }
    return std::nullopt;
}

Automaton buildAutomaton(const Grammar& grammar, LrAlgorithm algorithm, const Limits& limits, StateOrder order) {
    LrBudgets budgets(grammar, limits);
    const FirstFollow sets = computeFirstFollow(grammar);
    const bool splits = algorithm >= LrAlgorithm::Ielr;
    Automaton automaton = collectLr0(grammar, budgets);
    if (order == StateOrder::Yacc) addFinalState(automaton);
    // Which states IELR merges depends on the order in which it meets them, so it always meets them as bison does.
    if (order == StateOrder::Yacc || splits) putInSymbolOrder(automaton);

    if (algorithm == LrAlgorithm::Ielr) automaton = splitForIelr(grammar, sets, std::move(automaton), budgets);
    if (algorithm == LrAlgorithm::Lr1) automaton = splitForLr1(grammar, sets, automaton, budgets);
    if (splits && order == StateOrder::Course) putInCourseOrder(grammar, automaton);

    if (algorithm == LrAlgorithm::Lr0)
        addLr0Lookaheads(grammar, automaton);
    else if (algorithm == LrAlgorithm::Slr)
        addSlrLookaheads(grammar, sets, automaton);
    else
        addLalrLookaheads(grammar, sets, automaton);
    automaton.algorithm = algorithm;
    return automaton;
}

} // namespace cibolo::parsegen
