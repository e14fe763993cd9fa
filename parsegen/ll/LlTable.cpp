#include "parsegen/ll/LlTable.hpp"

#include <map>

namespace cibolo::parsegen {
namespace {

/// A -> α is in M[A, a] for each a in FIRST(α) and, if α is nullable, for each a in FOLLOW(A).
std::vector<LlCell> predictionRow(const Grammar& grammar, const FirstFollow& sets, NonterminalId left) {
    std::map<TerminalId, std::vector<Prediction>> cells;
    for (const RuleId rule : grammar.nonterminals[left].rules)
        for (const TerminalId terminal : sets.firstOf(grammar.rules[rule].right))
            cells[terminal].push_back({rule, Prediction::Reason::First});
    for (const RuleId rule : grammar.nonterminals[left].rules) {
        if (!sets.isNullable(grammar.rules[rule].right)) continue;
        TerminalSet following = sets.follow[left];
        following -= sets.firstOf(grammar.rules[rule].right);
        for (const TerminalId terminal : following) cells[terminal].push_back({rule, Prediction::Reason::Follow});
    }
    std::vector<LlCell> row;
    row.reserve(cells.size());
    for (auto& [terminal, predictions] : cells) row.push_back({terminal, std::move(predictions)});
    return row;
}

LlTable tableFor(TransformedGrammar transformed) {
    LlTable table{.transformed = std::move(transformed)};
    table.sets = computeFirstFollow(table.grammar());
    for (const NonterminalId left : table.grammar().nonterminals.ids())
        table.rows.add(left == addedStart ? std::vector<LlCell>() : predictionRow(table.grammar(), table.sets, left));
    return table;
}

} // namespace

std::size_t LlTable::conflictCount() const {
    std::size_t count = 0;
    for (const std::vector<LlCell>& row : rows)
        for (const LlCell& cell : row) count += cell.predictions.size() > 1 ? 1U : 0U;
    return count;
}

LlTable buildLlTable(const Grammar& written, Steps steps, const Limits& limits) {
    LlTable table = tableFor(transformForLl(written, SubstitutionOrder::AsWritten, steps, limits));
    if (table.conflictCount() == 0) return table;
    try {
        LlTable reversed = tableFor(transformForLl(written, SubstitutionOrder::Reversed, steps, limits));
        return reversed.conflictCount() == 0 ? std::move(reversed) : std::move(table);
    } catch (const LimitExceeded&) {
        return table;
    }
}

} // namespace cibolo::parsegen
