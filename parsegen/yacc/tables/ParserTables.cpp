#include "parsegen/yacc/tables/ParserTables.hpp"

#include "parsegen/yacc/tables/Chains.hpp"
#include "parsegen/yacc/tables/Defaults.hpp"
#include "support/code/RowPacker.hpp"

#include <algorithm>
#include <map>
#include <span>

namespace cibolo::parsegen::yacc {
namespace {

/// Whole rows save a comparison for each token, which pays while they stay in the processor's cache.
constexpr std::size_t mostWholeCells = 16'384;

SparseRow expectedActions(const StatePlan& plan) {
    SparseRow cells;
    cells.reserve(plan.row.shifts.size());
    for (const Shift& shift : plan.row.shifts)
        cells.push_back({shift.terminal.value(), static_cast<ActionNumber>(shift.target.value())});
    for (const Reduction& reduction : plan.row.reductions)
        if (reduction.rule != plan.defaultRule)
            for (const TerminalId terminal : reduction.lookahead)
                cells.push_back({terminal.value(), reducing(reduction.rule)});
    if (plan.defaultRule)
        for (const TerminalId terminal : plan.row.forbidden) cells.push_back({terminal.value(), 0});
    if (cells.size() > plan.row.shifts.size()) std::ranges::sort(cells, {}, &RowEntry::column);
    return cells;
}

/// Makes each of the state's conflicts lead to a list of its choices. Equal lists are stored once.
void markConflicts(const YaccFile& file, const ActionTable& table, StateId state, SparseRow& cells,
                   std::map<std::vector<ActionNumber>, std::size_t>& places, ParserTables& tables) {
    const auto first = std::ranges::lower_bound(table.conflicts, state, {}, &Conflict::state);
    const auto last = std::ranges::upper_bound(table.conflicts, state, {}, &Conflict::state);
    for (const Conflict& conflict : std::span(first, last)) {
        auto cell = std::ranges::lower_bound(cells, conflict.terminal.value(), {}, &RowEntry::column);
        if (cell == cells.end() || cell->column != conflict.terminal.value())
            cell = cells.insert(cell, {conflict.terminal.value(), tables.otherwise[state]});
        std::vector<ActionNumber> choices;
        for (const RuleId rule : conflict.rules)
            if (reducing(rule) != cell->value) choices.push_back(reducing(rule));
        choices.insert(choices.end(), {0, cell->value});
        const auto [place, isNew] = places.try_emplace(choices, tables.conflicts.size());
        if (isNew) tables.conflicts.insert(tables.conflicts.end(), choices.begin(), choices.end());
        cell->value = -static_cast<ActionNumber>(file.grammar.rules.size() + place->second);
    }
}

/// In both layouts place 0 is left free, so that a row's start can be told from an action.
void layOutWhole(const std::vector<SparseRow>& rows, std::size_t terminalCount, ParserTables& tables) {
    std::map<std::vector<ActionNumber>, std::int32_t> starts;
    tables.actions = {0};
    for (const StateId state : tables.rows.ids()) {
        if (rows[state.value()].empty()) continue;
        std::vector<ActionNumber> whole(terminalCount, tables.otherwise[state]);
        for (const RowEntry& entry : rows[state.value()]) whole[entry.column] = entry.value;
        const auto [start, isNew] = starts.try_emplace(whole, tables.actions.size());
        if (isNew) tables.actions.insert(tables.actions.end(), whole.begin(), whole.end());
        tables.rows[state] = start->second;
    }
}

void layOutPacked(const std::vector<SparseRow>& rows, std::size_t terminalCount, ParserTables& tables) {
    PackedRows packed = packRows(rows, terminalCount);
    tables.actions = std::move(packed.values);
    tables.checks = std::move(packed.check);
    tables.actions.insert(tables.actions.begin(), 0);
    tables.checks.insert(tables.checks.begin(), 0);
    for (const StateId state : tables.rows.ids())
        if (!rows[state.value()].empty())
            tables.rows[state] = static_cast<std::int32_t>(packed.base[state.value()]) + 1;
}

/// Many states of a large grammar have the same long row, so only the first of them keeps it.
void packActions(const YaccFile& file, const ActionTable& table, ParserTables& tables) {
    IndexVector<StateId, SparseRow> rows;
    IndexVector<StateId, StateId> firstAlike;
    std::map<std::pair<std::size_t, ActionNumber>, StateId> firstByHash;
    std::map<std::vector<ActionNumber>, std::size_t> conflictPlaces;
    std::size_t cells = 0;
    for (const StateId state : table.automaton.states.ids()) {
        const StatePlan plan = planState(table, state, file.settings);
        rows.push_back(expectedActions(plan));
        tables.otherwise.push_back(plan.defaultRule ? reducing(*plan.defaultRule) : 0);
        if (file.settings.splits) markConflicts(file, table, state, rows.back(), conflictPlaces, tables);
        if (!rows.back().empty()) cells += file.tokens.size();
        const StateId first =
            firstByHash.try_emplace({hashOf(rows.back()), tables.otherwise.back()}, state).first->second;
        firstAlike.push_back(rows[first] == rows.back() ? first : state);
        if (firstAlike.back() != state) rows.back() = SparseRow();
    }
    tables.rows = tables.otherwise;
    if (cells <= mostWholeCells)
        layOutWhole(rows, file.tokens.size(), tables);
    else
        layOutPacked(rows, file.tokens.size(), tables);
    for (const StateId state : rows.ids()) tables.rows[state] = tables.rows[firstAlike[state]];
}

/// Also notes what is true of all of a nonterminal's targets.
IndexVector<NonterminalId, SparseRow> gotoColumns(const YaccFile& file, const Automaton& automaton,
                                                  ParserTables& tables) {
    IndexVector<NonterminalId, SparseRow> columns(file.nonterminals.size());
    tables.targetsAllRead.assign(columns.size(), true);
    tables.onlyTargets.resize(columns.size());
    for (const StateId state : automaton.states.ids()) {
        for (const Goto& next : automaton.states[state].gotos) {
            SparseRow& column = columns[next.nonterminal];
            std::optional<StateId>& only = tables.onlyTargets[next.nonterminal];
            only = column.empty() || only == next.target ? std::optional(next.target) : std::nullopt;
            column.push_back({state.value(), static_cast<std::int32_t>(next.target.value())});
            if (tables.rows[next.target] <= 0) tables.targetsAllRead[next.nonterminal] = false;
        }
    }
    return columns;
}

/// A goto is never looked up where there is none, so the columns need no check.
void packGotos(const YaccFile& file, const Automaton& automaton, const Chains& chains, ParserTables& tables) {
    IndexVector<NonterminalId, SparseRow> columns = gotoColumns(file, automaton, tables);
    IndexVector<NonterminalId, bool> inChain(columns.size());
    for (const Chains::Start& start : chains.starts) inChain[start.nonterminal] = true;
    for (const auto& row : chains.rows)
        for (const NonterminalId end : row) inChain[end] = true;
    for (const NonterminalId id : columns.ids())
        if (tables.onlyTargets[id] && !inChain[id]) columns[id].clear();

    PackedRows packed = packRows(columns, automaton.states.size());
    for (const NonterminalId id : columns.ids())
        tables.columns.push_back(columns[id].empty()
                                     ? -static_cast<std::int32_t>(tables.onlyTargets[id].value_or(initialState).value())
                                     : static_cast<std::int32_t>(packed.base[id.value()]));
    tables.gotos = std::move(packed.values);
    while (!tables.gotos.empty() && tables.gotos.back() == 0) tables.gotos.pop_back();
}

void packChains(const YaccFile& file, const Chains& chains, ParserTables& tables) {
    tables.takesChain = chains.takenBy;
    for (const auto& row : chains.rows)
        for (const NonterminalId end : row) tables.chains.push_back(tables.columns[end]);
    for (const Chains::Start& start : chains.starts) {
        const std::size_t place = static_cast<std::size_t>(tables.columns[start.nonterminal]) + start.below.value();
        tables.chainRows.resize(std::max(tables.chainRows.size(), place + 1));
        tables.chainRows[place] = static_cast<std::int32_t>(start.row * file.tokens.size());
    }
}

} // namespace

ParserTables packTables(const YaccFile& file, const ActionTable& table) {
    ParserTables tables;
    for (const State& state : table.automaton.states)
        tables.entries.push_back(static_cast<std::uint32_t>(file.grammar.number(state.symbol)));
    tables.finalState = table.automaton.finalState.value();
    packActions(file, table, tables);
    const Chains chains = findChains(file, table.automaton, tables);
    packGotos(file, table.automaton, chains, tables);
    packChains(file, chains, tables);
    return tables;
}

} // namespace cibolo::parsegen::yacc
