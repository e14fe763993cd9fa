#include "parsegen/yacc/tables/Defaults.hpp"

#include "parsegen/yacc/read/YaccFile.hpp"

#include <algorithm>

namespace cibolo::parsegen::yacc {
namespace {

/// The first of those that win the most terminals, if any wins one.
std::optional<RuleId> commonestReduction(const Row& row) {
    std::optional<RuleId> commonest;
    std::size_t most = 0;
    for (const Reduction& reduction : row.reductions) {
        const std::size_t count = reduction.lookahead.size();
        if (count > most) commonest = reduction.rule;
        most = std::max(most, count);
    }
    return commonest;
}

} // namespace

StatePlan planState(const ActionTable& table, StateId state, const Settings& settings) {
    const Automaton& automaton = table.automaton;
    if (state == automaton.finalState) return {{}, startRule, true};
    StatePlan plan{table.row(state)};
    Row& row = plan.row;
    if (row.accepts) row.shifts.insert(row.shifts.begin(), {endMarker, automaton.finalState.value()});

    const DefaultReductions policy = settings.defaultReductions.value_or(
        automaton.algorithm == LrAlgorithm::Lr1 ? DefaultReductions::Accepting : DefaultReductions::Most);
    const bool offersOnlyOne = row.reductions.size() == 1 && row.shifts.empty() && table.overruled[state].empty();
    plan.consistent = row.reductions.empty() || (offersOnlyOne && policy != DefaultReductions::Accepting);
    // A default would carry an error out of the state that is there to recover from it.
    const bool recovers = std::ranges::any_of(row.shifts, [](Shift shift) { return shift.terminal == errorToken; });
    if (plan.consistent && offersOnlyOne)
        plan.defaultRule = row.reductions.front().rule;
    else if (policy == DefaultReductions::Most && !recovers)
        plan.defaultRule = commonestReduction(row);
    return plan;
}

} // namespace cibolo::parsegen::yacc
