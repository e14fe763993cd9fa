#include "parsegen/tables/PackedTables.hpp"
#include "support/code/RowPacker.hpp"
#include "support/diagnostics/Failure.hpp"

namespace cibolo::parsegen {
namespace {

/// A row for each procedure, whose entries are where the bodies will be once each is laid after the one before.
std::vector<SparseRow> predictionRows(const LlTable& table) {
    std::vector<SparseRow> rows;
    std::size_t place = 0;
    for (const Procedure& procedure : table.transformed.procedures) {
        std::vector<std::size_t> places;
        for (const Alternative& alternative : procedure.alternatives) {
            places.push_back(place);
            place += 2 + alternative.symbols.size() + alternative.completions.size();
        }
        SparseRow& row = rows.emplace_back();
        const RuleId firstRule = table.grammar().nonterminals[procedure.shown].rules.front();
        for (const LlCell& cell : table.rows[procedure.shown]) {
            const std::size_t body = places[cell.predictions[0].rule.value() - firstRule.value()];
            row.push_back({cell.terminal.value(), static_cast<std::int32_t>(body)});
        }
    }
    return rows;
}

/// In the order in which they are carried out.
std::vector<std::uint32_t> partsOf(const Alternative& alternative, const detail::ParseTables& tables,
                                   const std::vector<std::uint32_t>& rowOfProcedure) {
    std::vector<std::uint32_t> parts;
    auto completion = alternative.completions.begin();
    for (std::size_t place = 0;; ++place) {
        for (; completion != alternative.completions.end() && completion->place == place; ++completion) {
            const std::size_t part =
                tables.firstCompletion() + completion->depth * tables.ruleCount + completion->rule.value();
            if (part > UINT32_MAX) throw Failure(ExitStatus::Rejected, "the grammar is too large for an LL(1) table");
            parts.push_back(static_cast<std::uint32_t>(part));
        }
        if (place == alternative.symbols.size()) return parts;
        const Symbol symbol = alternative.symbols[place];
        parts.push_back(symbol.isTerminal() ? symbol.terminal().value()
                                            : tables.firstCall() + rowOfProcedure[symbol.nonterminal().value()]);
    }
}

} // namespace

PackedTables packLl(const Grammar& written, const LlTable& table) {
    PackedTables packed(written, PackedTables::Method::Ll);
    PackedRows placed = packRows(predictionRows(table), packed.columnCount());
    packed.entries.assign(placed.values.begin(), placed.values.end());
    packed.check = std::move(placed.check);
    packed.startRow = placed.base[written.start().value()];
    const detail::ParseTables tables = packed.view();
    for (const Procedure& procedure : table.transformed.procedures) {
        auto rule = table.grammar().nonterminals[procedure.shown].rules.begin();
        for (const Alternative& alternative : procedure.alternatives) {
            const std::vector<std::uint32_t> parts = partsOf(alternative, tables, placed.base);
            packed.bodies.push_back(rule++->value());
            packed.bodies.push_back(static_cast<std::uint32_t>(parts.size()));
            packed.bodies.insert(packed.bodies.end(), parts.rbegin(), parts.rend());
        }
    }
    // Without left recursion no body is twice among those pushed for one token.
    packed.growthLimit = static_cast<std::uint32_t>(packed.bodies.size());
    packed.addPhrases([&](NonterminalId id) { return placed.base[id.value()]; });
    return packed;
}

} // namespace cibolo::parsegen
