#include "parsegen/lr/ActionTable.hpp"

#include "parsegen/lr/LrBudgets.hpp"
#include "parsegen/lr/Settlement.hpp"
#include "parsegen/lr/StateOrder.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// The memory of a Conflict, and of each action in it.
constexpr std::size_t wordsPerConflict = 16;
constexpr std::size_t wordsPerLoser = 6;

bool hasLost(const std::vector<Overruled>& overruled, TerminalId terminal, std::optional<RuleId> action) {
    auto loser = std::ranges::lower_bound(overruled, terminal, {}, &Overruled::terminal);
    for (; loser != overruled.end() && loser->terminal == terminal; ++loser)
        if (loser->rule == action) return true;
    return false;
}

bool forbids(const Overruled& loser) {
    return !loser.rule && loser.reason == Overruled::Reason::Nonassociative;
}

/// The states that winning shifts and gotos lead to, ascending.
std::vector<StateId> usableStates(const ActionTable& table) {
    return reachableStates(table.automaton, [&](StateId from, Symbol symbol) {
        return symbol.isNonterminal() || !hasLost(table.overruled[from], symbol.terminal(), std::nullopt);
    });
}

void dropUnreachableStates(ActionTable& table) {
    const std::vector<StateId> usable = usableStates(table);
    if (usable.size() == table.overruled.size()) return;
    keepStates(table.automaton, usable);
    IndexVector<StateId, std::optional<StateId>> renumbered(table.overruled.size());
    IndexVector<StateId, std::vector<Overruled>> overruled;
    for (const StateId old : usable) renumbered[old] = overruled.add(std::move(table.overruled[old]));
    table.overruled = std::move(overruled);
    std::erase_if(table.conflicts, [&](const Conflict& conflict) { return !renumbered[conflict.state]; });
    for (Conflict& conflict : table.conflicts) conflict.state = *renumbered[conflict.state];
}

} // namespace

void ConflictCounts::add(const Conflict& conflict) {
    if (conflict.shifts) ++shiftReduce;
    reduceReduce += conflict.rules.size() - 1;
}

Row ActionTable::row(StateId state) const {
    Row winners{automaton.states[state].shifts.copy(), automaton.states[state].reductions, {}, false};
    const std::vector<Overruled>& losers = overruled[state];
    for (const Overruled& loser : losers) {
        if (forbids(loser)) winners.forbidden.push_back(loser.terminal);
        if (loser.rule)
            std::ranges::lower_bound(winners.reductions, *loser.rule, {}, &Reduction::rule)
                ->lookahead.erase(loser.terminal);
    }
    winners.accepts = state == automaton.acceptingState && !hasLost(losers, endMarker, std::nullopt);
    if (winners.accepts || !losers.empty())
        std::erase_if(winners.shifts, [&](const Shift& shift) {
            return (winners.accepts && shift.terminal == endMarker) || hasLost(losers, shift.terminal, std::nullopt);
        });
    return winners;
}

std::vector<Cell> ActionTable::cells(StateId state) const {
    const Row winners = row(state);
    std::vector<Cell> all;
    const auto append = [&](const auto& entries, auto cellOf) {
        const auto sorted = static_cast<std::ptrdiff_t>(all.size());
        for (const auto& entry : entries) all.push_back(cellOf(entry));
        std::ranges::inplace_merge(all, all.begin() + sorted, {}, &Cell::terminal);
    };
    if (winners.accepts) all.push_back({endMarker, {.kind = Action::Kind::Accept}});
    append(winners.shifts, [](Shift shift) { return Cell{shift.terminal, {Action::Kind::Shift, shift.target, {}}}; });
    append(winners.forbidden, [](TerminalId terminal) { return Cell{terminal, {.kind = Action::Kind::Forbidden}}; });
    for (const Reduction& reduction : winners.reductions)
        append(reduction.lookahead, [&](TerminalId terminal) {
            return Cell{terminal, {Action::Kind::Reduce, {}, reduction.rule}};
        });
    return all;
}

Action ActionTable::at(StateId state, TerminalId terminal) const {
    const std::vector<Overruled>& losers = overruled[state];
    const bool shiftLost = hasLost(losers, terminal, std::nullopt);
    if (!shiftLost) {
        if (state == automaton.acceptingState && terminal == endMarker) return {.kind = Action::Kind::Accept};
        if (const auto target = automaton.states[state].successor(terminal)) return {Action::Kind::Shift, *target, {}};
    }
    for (const Reduction& reduction : automaton.states[state].reductions)
        if (reduction.lookahead.contains(terminal) && !hasLost(losers, terminal, reduction.rule))
            return {Action::Kind::Reduce, {}, reduction.rule};
    return {.kind = shiftLost ? Action::Kind::Forbidden : Action::Kind::Error};
}

ConflictCounts ActionTable::counts() const {
    ConflictCounts total;
    for (const Conflict& conflict : conflicts) total.add(conflict);
    return total;
}

IndexVector<RuleId, bool> ActionTable::reducedRules(const Grammar& grammar) const {
    IndexVector<RuleId, bool> reduced(grammar.rules.size());
    reduced[startRule] = true;
    for (const StateId state : automaton.states.ids()) {
        if (automaton.states[state].reductions.empty()) continue;
        for (const Reduction& reduction : row(state).reductions)
            if (!reduction.lookahead.empty()) reduced[reduction.rule] = true;
    }
    if (!grammar.triesEveryChoice) return reduced;
    for (const Conflict& conflict : conflicts)
        for (const RuleId rule : conflict.rules) reduced[rule] = true;
    return reduced;
}

ActionTable buildActionTable(const Grammar& grammar, const TableOptions& options, const Limits& limits) {
    ActionTable table{buildAutomaton(grammar, options.algorithm, limits, options.order), {}, {}};
    LrBudgets budgets(grammar, limits);
    for (const StateId state : table.automaton.states.ids()) {
        if (state != table.automaton.finalState) budgets.addState(table.automaton.states[state].kernel);
        std::vector<Overruled>& losers = table.overruled.emplace_back();
        for (const Conflict& cell : contestedCells(grammar, table.automaton, state)) {
            budgets.spendWords(wordsPerConflict + wordsPerLoser * cell.rules.size());
            Settlement settled = settle(grammar, cell);
            losers.insert(losers.end(), settled.overruled.begin(), settled.overruled.end());
            if (settled.unsettled.rules.size() > (settled.unsettled.shifts ? 0 : 1))
                table.conflicts.push_back(std::move(settled.unsettled));
        }
    }
    if (options.unreachable == UnreachableStates::Drop) dropUnreachableStates(table);
    return table;
}

} // namespace cibolo::parsegen
