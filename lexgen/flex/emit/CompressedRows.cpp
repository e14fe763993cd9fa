#include "lexgen/flex/emit/CompressedRows.hpp"

#include <algorithm>

namespace cibolo::lexgen {
namespace {

constexpr std::size_t mostTemplates = 256;

using RowsByState = IndexVector<PackedId, WholeRow>;

RowsByState rowsOf(const PackedTables& tables) {
    RowsByState rows(tables.stateCount());
    for (const PackedId state : rows.ids())
        for (std::size_t column = 0; column < tables.classCount; ++column)
            rows[state].push_back(tables.transitions[column * tables.stateCount() + state.value()]);
    return rows;
}

std::uint32_t commonest(WholeRow states) {
    std::ranges::sort(states);
    std::uint32_t best = 0;
    std::ptrdiff_t most = 0;
    for (auto run = states.begin(); run != states.end();) {
        const auto end = std::upper_bound(run, states.end(), *run);
        if (end - run > most) {
            most = end - run;
            best = *run;
        }
        run = end;
    }
    return best;
}

/// The number of columns in which two rows differ.
std::size_t distance(const WholeRow& left, const WholeRow& right) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < left.size(); ++column) count += left[column] != right[column] ? 1U : 0U;
    return count;
}

/// Gives each row the nearest template. A row that is far from all becomes one.
void chooseTemplates(const RowsByState& rows, CompressedRows& compressed) {
    auto& templates = compressed.templates;
    for (const PackedId state : rows.ids()) {
        const WholeRow& row = rows[state];
        std::size_t least = row.size() + 1;
        for (const TemplateId id : templates.ids()) {
            const std::size_t apart = distance(row, templates[id]);
            if (apart >= least) continue;
            least = apart;
            compressed.templateOf[state] = id;
        }
        if (4 * least > row.size() && templates.size() < mostTemplates)
            compressed.templateOf[state] = templates.add(row);
    }
}

/// The row that became a template has oddities of its own. In each column, take what most of its users have.
void centreTemplates(const RowsByState& rows, CompressedRows& compressed) {
    IndexVector<TemplateId, std::vector<PackedId>> users(compressed.templates.size());
    for (const PackedId state : rows.ids()) users[compressed.templateOf[state]].push_back(state);
    for (const TemplateId id : users.ids()) {
        WholeRow& centre = compressed.templates[id];
        for (std::size_t column = 0; column < centre.size(); ++column) {
            WholeRow votes;
            for (const PackedId user : users[id]) votes.push_back(rows[user][column]);
            centre[column] = commonest(std::move(votes));
        }
    }
}

} // namespace

std::size_t CompressedRows::cellCount() const {
    return templates.size() * templates[TemplateId{0}].size() + 2 * templateOf.size() + 2 * differences.values.size();
}

CompressedRows compressRows(const PackedTables& tables) {
    const RowsByState rows = rowsOf(tables);
    CompressedRows compressed;
    compressed.templateOf = IndexVector<PackedId, TemplateId>(rows.size());
    chooseTemplates(rows, compressed);
    centreTemplates(rows, compressed);

    std::vector<SparseRow> differences(rows.size());
    for (const PackedId state : rows.ids()) {
        const WholeRow& usual = compressed.templates[compressed.templateOf[state]];
        for (std::uint32_t column = 0; column < usual.size(); ++column)
            if (rows[state][column] != usual[column])
                differences[state.value()].push_back({column, static_cast<std::int32_t>(rows[state][column])});
    }
    compressed.differences = packRows(differences, tables.classCount);
    return compressed;
}

} // namespace cibolo::lexgen
