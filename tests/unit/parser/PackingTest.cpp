#include "Fixture.hpp"
#include "cibolo/detail/LrDriver.hpp"
#include "cibolo/detail/ParseMain.hpp"
#include "support/code/RowPacker.hpp"

#include <map>

namespace cibolo::parsegen {
namespace {

constexpr LrAlgorithm allLrAlgorithms[] = {LrAlgorithm::Lr0, LrAlgorithm::Slr, LrAlgorithm::Lalr, LrAlgorithm::Ielr,
                                           LrAlgorithm::Lr1};

TEST(RowPacker, GivesBackEveryCell) {
    RandomCases random;
    for (std::size_t round = 0; round < scaled(60); ++round) {
        const auto columns = static_cast<std::uint32_t>(1 + random.below(150));
        std::vector<SparseRow> rows(1 + random.below(80));
        std::map<std::pair<std::size_t, std::uint32_t>, std::int32_t> cells;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const std::size_t sparseness = 1 + random.below(60);
            for (std::uint32_t column = 0; column < columns; ++column)
                if (random.below(sparseness) == 0)
                    rows[row].push_back(
                        {column, cells[{row, column}] = static_cast<std::int32_t>(random.below(3)) - 1});
        }
        const PackedRows packed = packRows(rows, columns);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            ASSERT_LE(packed.base[row] + columns, packed.check.size());
            ASSERT_EQ(packed.base[row] == packed.base[0], rows[row] == rows[0]);
            for (std::uint32_t column = 0; column < columns; ++column) {
                const auto cell = cells.find({row, column});
                ASSERT_EQ(packed.at(row, column), cell == cells.end() ? std::nullopt : std::optional(cell->second));
            }
        }
    }
}

/// Reads a packed entry back as an action of the unpacked table.
Action unpackedAction(const detail::ParseTables& tables, std::uint32_t row, TerminalId terminal) {
    if (!tables.has(row, terminal.value())) return {};
    const std::uint32_t entry = tables.at(row, terminal.value());
    if (entry == tables.firstEmpty()) return {Action::Kind::Accept};
    if (entry < tables.firstFused()) return {Action::Kind::Shift, StateId{tables.at(entry, tables.stateColumn())}};
    return {Action::Kind::Reduce, {}, RuleId{(entry - tables.firstReduce()) % tables.ruleCount}};
}

void expectSameCells(const Grammar& grammar, const ActionTable& table) {
    const Parser parser(packLr(grammar, table, LrPacking::Tracing));
    const detail::ParseTables& tables = parser.tables;
    std::size_t rowsFound = 0;
    for (std::uint32_t row = 0; row + tables.stateColumn() < tables.size; ++row) {
        if (!tables.has(row, tables.stateColumn())) continue;
        ++rowsFound;
        const StateId state{tables.at(row, tables.stateColumn())};
        for (const TerminalId terminal : grammar.terminals.ids())
            EXPECT_TRUE(unpackedAction(tables, row, terminal) == table.at(state, terminal));
        for (const Goto& move : table.automaton.states[state].gotos)
            EXPECT_EQ(tables.at(tables.at(row, tables.gotoColumn(numberOf(move.nonterminal))), tables.stateColumn()),
                      move.target.value());
    }
    EXPECT_EQ(rowsFound, table.automaton.states.size());
}

TEST(PackedLr, HoldsTheUnpackedTable) {
    RandomCases random;
    for (std::size_t round = 0; round < scaled(100); ++round) {
        const Grammar grammar = random.grammar();
        SCOPED_TRACE(describe(grammar));
        for (const LrAlgorithm algorithm : allLrAlgorithms)
            expectSameCells(grammar, buildActionTable(grammar, {algorithm}));
    }
}

/// Conflicts are left in, so some of these tables would reduce for ever.
TEST(PackedLr, ShortcutsChangeNoTreeAndNoError) {
    RandomCases random;
    for (std::size_t round = 0; round < scaled(150); ++round) {
        const Grammar grammar = random.grammar();
        const ActionTable table = buildActionTable(grammar, {allLrAlgorithms[round % 5]});
        const Parser plain(packLr(grammar, table, LrPacking::Tracing));
        const Parser fast(packLr(grammar, table, LrPacking::Fast));
        for (std::size_t trial = 0; trial < 6; ++trial) {
            const Sentence input = random.input(grammar, trial % 2);
            const auto slowly = plain.parse(input, {Recovery::None});
            const auto quickly = fast.parse(input, {Recovery::None});
            ASSERT_EQ(printedErrors(quickly), printedErrors(slowly)) << describe(grammar, input);
            if (!slowly) continue;
            ASSERT_EQ(printed(*quickly), printed(*slowly)) << describe(grammar, input);
        }
    }
}

/// Notes each action, with the columns at which its symbols start.
struct ActionLog {
    using Slot = detail::SlotFor<>;
    static constexpr bool observes = false;

    const detail::ParseTables& tables() const { return control.tables(); }
    detail::Reduced<Slot> reduce(RuleNumber number, Slot* top) const {
        const Rule& rule = grammar.rules[RuleId{number}];
        Slot* const right = top - std::max<std::size_t>(rule.right.size(), 1);
        ++reductions;
        for (const Slot* slot = right; slot < top && rule.semantics.build == Build::Action; ++slot)
            text += std::to_string(number) + '@' + printed(control.position(slot->head.start)) + ' ';
        return {right, numberOf(rule.left)};
    }

    const Grammar& grammar;
    const detail::ParseControl& control;
    std::string& text;
    std::size_t& reductions;
};

/// The actions of an accepted input, or else its error.
std::string observed(const Grammar& grammar, const Parser& parser, const Sentence& input, std::size_t& reductions) {
    SentenceReader reader(input);
    detail::ParseControl control(parser.tables, reader, {Recovery::None}, ActionLog::Slot::layout());
    std::string text;
    return driveLr(control, ActionLog{grammar, control, text, reductions}) ? text : printedErrors(control.result());
}

TEST(PackedLr, SkippingSilentRulesChangesNoAction) {
    RandomCases random;
    const Grammar layered = grammarFrom("E -> E + T | T\nT -> T * P | P\nP -> F ^ P | F O\nO -> ! | ε\nF -> ( E ) | n");
    std::size_t plainReductions = 0;
    std::size_t fastReductions = 0;
    for (std::size_t round = 0; round < scaled(300); ++round) {
        Grammar grammar = round < 10 ? layered : random.grammar();
        for (Rule& rule : grammar.rules)
            if (rule.right.size() != 1 || rule.left == addedStart || random.below(5) == 0)
                rule.semantics.build = Build::Action;
        const ActionTable table = buildActionTable(grammar, {allLrAlgorithms[round % 5]});
        const Parser plain(packLr(grammar, table, LrPacking::Tracing));
        const Parser fast(packLr(grammar, table, LrPacking::Fast));
        for (std::size_t trial = 0; trial < 8; ++trial) {
            const Sentence input = random.input(grammar, trial % 2);
            ASSERT_EQ(observed(grammar, fast, input, fastReductions), observed(grammar, plain, input, plainReductions))
                << describe(grammar, input);
        }
        if (round >= 10) continue;
        EXPECT_LT(fastReductions, plainReductions);
    }
}

TEST(PackedLr, RecordsTheTextbookSteps) {
    // Aho, Lam, Sethi and Ullman, figure 4.38.
    const Grammar grammar = grammarFrom("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id");
    ParseRecord record;
    for (const TerminalId terminal : sentenceFrom(grammar, "id * id + id")) record.tokens.push_back({terminal.value()});
    record.tokens.emplace_back();
    detail::recordSteps(packLr(grammar, buildActionTable(grammar, {}), LrPacking::Tracing).view(), record);
    std::vector<std::uint32_t> states;
    for (const ParseStep& step : record.steps) states.push_back(step.state);
    EXPECT_EQ(states, (std::vector<std::uint32_t>{5, 3, 2, 7, 5, 10, 2, 1, 6, 5, 3, 9, 1, 0}));
    EXPECT_EQ(record.rules(), (std::vector<RuleNumber>{6, 4, 6, 3, 2, 6, 4, 1}));
    EXPECT_EQ(record.steps.back().kind, ParseStep::Kind::Accept);
}

} // namespace
} // namespace cibolo::parsegen
