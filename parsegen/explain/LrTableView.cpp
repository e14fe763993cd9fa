// The ACTION and GOTO table.
#include "parsegen/explain/Views.hpp"

#include <array>
#include <map>

namespace cibolo::parsegen {
namespace {

Text reductionText(RuleId rule, Role role, const Analysis& work) {
    return {work.say("table.reduce", view::number(rule.value())).plain(), role, view::anchor("rule", rule.value())};
}

Text actionText(const Action& action, const Analysis& work) {
    switch (action.kind) {
    case Action::Kind::Shift:
        return {work.say("table.shift", view::number(action.target.value())).plain(), Role::Shift,
                view::anchor("state", action.target.value())};
    case Action::Kind::Reduce: return reductionText(action.rule, Role::Reduce, work);
    case Action::Kind::Accept: return {work.say("table.accept").plain(), Role::Accept};
    default: return {"err", Role::Faint};
    }
}

bool isConflict(const Overruled& loser) {
    return loser.reason == Overruled::Reason::ShiftPreferred || loser.reason == Overruled::Reason::EarlierRule;
}

/// The cells of a state that are not empty. Reductions that lost a conflict follow the winner: "s7/r2".
std::map<Symbol, Text> cellsOf(StateId state, const Analysis& work) {
    const ActionTable& table = *work.subject.lr;
    std::map<Symbol, Text> cells;
    for (const Cell& cell : table.cells(state)) cells[cell.terminal] = actionText(cell.action, work);
    for (const Overruled& loser : table.overruled[state])
        if (isConflict(loser)) cells[loser.terminal] += "/" + reductionText(*loser.rule, Role::Conflict, work);
    for (const Goto& move : table.automaton.states[state].gotos) cells[move.nonterminal] = stateNumber(move.target);
    return cells;
}

view::Table lrGrid(const Analysis& work) {
    view::Table table{view::Table::Kind::Grid, {{work.say("state"), view::Table::Align::Right}}};
    std::map<Symbol, std::size_t> columnOf;
    const auto addColumns = [&](const auto& ids, const Text& group) {
        for (const auto id : ids) {
            columnOf[id] = table.columns.size();
            table.columns.push_back({.title = work.labels.symbol(id), .group = id == ids.front() ? group : Text()});
        }
    };
    std::vector<TerminalId> terminals = work.terminals();
    terminals.push_back(endMarker);
    addColumns(terminals, work.say("table.action"));
    addColumns(work.nonterminals(), work.say("table.goto"));
    for (const StateId state : work.subject.lr->automaton.states.ids()) {
        view::Table::Row row{std::vector<Text>(table.columns.size()), view::anchor("row", state.value())};
        row.cells.front() = stateNumber(state);
        for (auto& [symbol, text] : cellsOf(state, work))
            if (const auto column = columnOf.find(symbol); column != columnOf.end())
                row.cells[column->second] = std::move(text);
        table.rows.push_back(std::move(row));
    }
    return table;
}

/// For a table too large for a grid: a line for each state, with the symbols of equal cells together.
view::Table lrListing(const Analysis& work) {
    view::Table table;
    table.columns = {{work.say("state"), view::Table::Align::Right},
                     {work.say("table.action") + ", " + work.say("table.goto")}};
    for (const StateId state : work.subject.lr->automaton.states.ids()) {
        std::map<std::string, std::pair<std::string, Text>> alike;
        for (auto& [symbol, text] : cellsOf(state, work)) {
            auto& entry = alike[text.plain()];
            entry.first += work.labels.name(symbol) + ' ';
            entry.second = std::move(text);
        }
        const auto entryText = [](const auto& entry) { return entry.second.first + "→ " + entry.second.second; };
        table.rows.push_back({{stateNumber(state), view::joined(view::texts(alike, entryText), ";  ")},
                              view::anchor("row", state.value())});
    }
    return table;
}

view::Blocks lrTableBlocks(const Analysis& work) {
    constexpr std::size_t mostGridCells = 1'000'000;
    const ActionTable& table = *work.subject.lr;
    const std::size_t columns = work.grammar.terminals.size() + work.grammar.nonterminals.size();
    view::Blocks blocks;
    blocks.emplace_back(table.automaton.states.size() * columns <= mostGridCells ? lrGrid(work) : lrListing(work));
    blocks.emplace_back(view::Paragraph{work.say("table.legend")});
    if (!table.conflicts.empty()) blocks.emplace_back(view::Paragraph{work.say("table.conflictLegend")});
    return blocks;
}

Data lrTableData(const Analysis& work) {
    const ActionTable& table = *work.subject.lr;
    Data cells = Data::array();
    for (const StateId state : table.automaton.states.ids()) {
        for (const Cell& cell : table.cells(state))
            if (cell.action.kind != Action::Kind::Forbidden)
                cells.add(Data::tuple(state.value(), work.labels.key(cell.terminal), actionCode(cell.action)));
        for (const Goto& move : table.automaton.states[state].gotos)
            cells.add(Data::tuple(state.value(), work.labels.key(move.nonterminal),
                                  'g' + std::to_string(move.target.value())));
    }
    return cells;
}

Text whyReduce(const Reduction& reduction, const Analysis& work) {
    const Rule& rule = work.grammar.rules[reduction.rule];
    const Automaton& automaton = work.subject.lr->automaton;
    const Text item = work.labels.item(completeItem(work.grammar, reduction.rule));
    std::string_view key = automaton.algorithm == LrAlgorithm::Slr ? "table.whyFollow" : "table.whyAlways";
    if (automaton.hasItemLookaheads()) key = "table.whyLookahead";
    return work.say(key, reductionText(reduction.rule, Role::Reduce, work),
                    work.labels.list(inTextbookOrder(reduction.lookahead)), item, work.labels.symbol(rule.left));
}

Text whyOverruled(const Overruled& loser, const Analysis& work) {
    const auto describe = [&](std::optional<RuleId> rule) {
        return rule ? reductionText(*rule, Role::Reduce, work) : work.say("table.theShift");
    };
    constexpr std::array<std::string_view, 6> reasons = {"lost.precedence",     "lost.left",  "lost.right",
                                                         "lost.nonassociative", "lost.shift", "lost.earlier"};
    return work.say(reasons.at(static_cast<std::size_t>(loser.reason)), work.labels.symbol(loser.terminal),
                    describe(loser.rule), describe(loser.rival));
}

view::Step rowStep(StateId state, const Analysis& work) {
    const auto& say = work.say;
    const ActionTable& table = *work.subject.lr;
    std::map<Symbol, Item> firstBefore; // each symbol's first item that has the dot before it
    for (const ListedItem& listed : work.itemSets().items(state))
        if (const auto next = symbolAfterDot(work.grammar, listed.item)) firstBefore.emplace(*next, listed.item);
    view::Step step{say("items.state", stateNumber(state))};
    const auto explainMove = [&](std::string_view key, const Text& cell, Symbol symbol) {
        if (const auto item = firstBefore.find(symbol); item != firstBefore.end())
            step.details.push_back(say(key, cell, work.labels.symbol(symbol), work.labels.item(item->second)));
    };
    const Row row = table.row(state);
    for (const Shift& shift : row.shifts)
        explainMove("table.whyShift", actionText({Action::Kind::Shift, shift.target}, work), shift.terminal);
    for (const Reduction& reduction : row.reductions)
        if (!reduction.lookahead.empty()) step.details.push_back(whyReduce(reduction, work));
    if (row.accepts)
        step.details.push_back(
            say("table.whyAccept", actionText({Action::Kind::Accept}, work), work.labels.item({startRule, 1})));
    for (const Goto& move : table.automaton.states[state].gotos)
        explainMove("table.whyGoto", stateNumber(move.target), move.nonterminal);
    for (const Overruled& loser : table.overruled[state]) step.details.push_back(whyOverruled(loser, work));
    return step;
}

view::Steps lrTableSteps(const Analysis& work) {
    view::Steps steps;
    for (const StateId state : work.subject.lr->automaton.states.ids())
        if (state != work.subject.lr->automaton.finalState) steps.push_back(rowStep(state, work));
    return steps;
}

} // namespace

view::View lrTableView(const Analysis& work) {
    return {.title = work.say("table.lr", titleOf(work.subject.lr->automaton.algorithm)),
            .body = later(lrTableBlocks, work),
            .data = later(lrTableData, work),
            .steps = later(lrTableSteps, work)};
}

} // namespace cibolo::parsegen
