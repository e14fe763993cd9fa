// The predictive table, and its cells that hold several rules.
#include "parsegen/explain/Views.hpp"
#include "parsegen/ll/LlTable.hpp"

namespace cibolo::parsegen {
namespace {

/// Calls `visit` with each nonterminal and each of its cells that is not empty.
template <class Visit>
void forEachLlCell(const Analysis& work, Visit visit) {
    for (const NonterminalId row : work.nonterminals())
        for (const LlCell& cell : work.subject.ll->rows[row]) visit(row, cell);
}

/// A small table spells its rules out, as textbooks do; a larger one has room only for their numbers.
enum class CellStyle { Rules, Numbers };

Text llCellText(const LlCell& cell, CellStyle style, const Analysis& work) {
    Text text;
    for (const Prediction& prediction : cell.predictions) {
        const RuleId rule = prediction.rule;
        const std::string label = (style == CellStyle::Rules ? work.labels.rule(rule) : ruleNumber(rule)).plain();
        const Role role = text.empty() ? Role::Reduce : Role::Conflict;
        if (!text.empty()) text += style == CellStyle::Rules ? " / " : "/";
        text += Text(label, role, view::anchor("rule", rule.value()));
    }
    return text;
}

view::Blocks llGrid(const Analysis& work) {
    std::vector<TerminalId> terminals = work.terminals();
    terminals.push_back(endMarker);
    const CellStyle style = terminals.size() <= 12 ? CellStyle::Rules : CellStyle::Numbers;
    view::Table table{view::Table::Kind::Grid, {{"M"}}};
    IndexVector<TerminalId, std::size_t> columnOf(work.grammar.terminals.size());
    for (const TerminalId terminal : terminals) {
        columnOf[terminal] = table.columns.size();
        table.columns.push_back({work.labels.symbol(terminal)});
    }
    for (const NonterminalId owner : work.nonterminals()) {
        view::Table::Row row{std::vector<Text>(table.columns.size()), view::anchor("row", owner.value())};
        row.cells.front() = Text(work.labels.name(owner), Role::Nonterminal, view::anchor("first", owner.value()));
        for (const LlCell& cell : work.subject.ll->rows[owner])
            row.cells[columnOf[cell.terminal]] = llCellText(cell, style, work);
        table.rows.push_back(std::move(row));
    }
    view::Blocks blocks{std::move(table)};
    if (style == CellStyle::Numbers) blocks.emplace_back(view::Paragraph{work.say("table.llLegend")});
    if (work.subject.ll->conflictCount() > 0) blocks.emplace_back(view::Paragraph{work.say("table.conflictLegend")});
    return blocks;
}

Text cellName(NonterminalId row, const LlCell& cell, const Analysis& work) {
    return "M[" + Text(work.labels.name(row), Role::Nonterminal, view::anchor("row", row.value())) + ", " +
           work.labels.symbol(cell.terminal) + "]";
}

Text whyPredicted(const Prediction& prediction, TerminalId terminal, const Analysis& work) {
    const Rule& rule = work.grammar.rules[prediction.rule];
    return work.say(prediction.reason == Prediction::Reason::First ? "table.llByFirst" : "table.llByFollow",
                    work.labels.numberedRule(prediction.rule), work.labels.symbol(terminal),
                    work.labels.symbols(rule.right), work.labels.symbol(rule.left));
}

view::Steps llTableSteps(const Analysis& work) {
    view::Steps steps;
    forEachLlCell(work, [&](NonterminalId row, const LlCell& cell) {
        view::Step step{cellName(row, cell, work) + " = " +
                        whyPredicted(cell.predictions.front(), cell.terminal, work)};
        for (auto loser = cell.predictions.begin() + 1; loser != cell.predictions.end(); ++loser)
            step.details.push_back(work.say("table.llAlso", whyPredicted(*loser, cell.terminal, work)));
        steps.push_back(std::move(step));
    });
    return steps;
}

Data llTableData(const Analysis& work) {
    Data cells = Data::array();
    forEachLlCell(work, [&](NonterminalId row, const LlCell& cell) {
        cells.add(
            Data::tuple(work.labels.key(row), work.labels.key(cell.terminal), cell.predictions.front().rule.value()));
    });
    return cells;
}

view::Blocks llConflictCards(const Analysis& work) {
    view::Cards cards;
    forEachLlCell(work, [&](NonterminalId row, const LlCell& cell) {
        if (cell.predictions.size() < 2) return;
        const auto line = [&](const Prediction& prediction) { return whyPredicted(prediction, cell.terminal, work); };
        cards.push_back({cellName(row, cell, work),
                         {},
                         view::texts(cell.predictions, line),
                         {work.say("conflicts.llWinner", ruleNumber(cell.predictions.front().rule))}});
    });
    if (cards.empty()) return {view::Paragraph{work.say("conflicts.none")}};
    return {std::move(cards)};
}

Data llConflictData(const Analysis& work) {
    Data cells = Data::array();
    forEachLlCell(work, [&](NonterminalId row, const LlCell& cell) {
        if (cell.predictions.size() < 2) return;
        cells.add(Data::tuple(work.labels.key(row), work.labels.key(cell.terminal),
                              Data::array(cell.predictions, [](const Prediction& each) { return each.rule.value(); })));
    });
    return cells;
}

} // namespace

view::View llTableView(const Analysis& work) {
    return {.title = work.say("table.ll"),
            .body = later(llGrid, work),
            .data = later(llTableData, work),
            .steps = later(llTableSteps, work)};
}

view::View llConflictsView(const Analysis& work) {
    return {.title = work.say("conflicts"), .body = later(llConflictCards, work), .data = later(llConflictData, work)};
}

} // namespace cibolo::parsegen
