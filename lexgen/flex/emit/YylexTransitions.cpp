#include "lexgen/flex/emit/YylexParts.hpp"

#include "lexgen/flex/emit/CompressedRows.hpp"
#include "support/code/CodeText.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

/// A whole table is faster, and up to this size costs little.
constexpr std::size_t mostWholeCells = 65'536;

std::string bracedRow(const WholeRow& row) {
    return '{' + replaceAll(numberRows(row), "\n", "\n ") + "},\n";
}

/// The bytes of each class, for comments.
std::vector<CharSet> membersOfClasses(const PackedTables& tables) {
    std::vector<CharSet> members(tables.classCount);
    for (char32_t byte = 0; byte < tables.classOf.size(); ++byte) members[tables.classOf[byte]] |= CharSet::of(byte);
    return members;
}

std::string transitionRows(const PackedTables& tables) {
    std::string rows;
    const auto stateCount = static_cast<std::ptrdiff_t>(tables.stateCount());
    auto column = tables.transitions.begin();
    for (const CharSet& members : membersOfClasses(tables)) {
        rows += fmt::format("/* {}: {} */\n", (column - tables.transitions.begin()) / stateCount,
                            commentText(describe(members, Alphabet::Bytes)));
        rows += bracedRow(WholeRow(column, column + stateCount));
        column += stateCount;
    }
    return rows;
}

std::string columnRows(const PackedTables& tables) {
    constexpr std::size_t perRow = 11;
    std::string rows;
    for (std::size_t byte = 0; byte < tables.classOf.size(); ++byte)
        rows += fmt::format("YY_C({}),{}", tables.classOf[byte], byte % perRow == perRow - 1 ? '\n' : ' ');
    return rows;
}

void setCompressed(TemplateValues& values, const PackedTables& tables, const CompressedRows& compressed) {
    std::string templates;
    for (const WholeRow& row : compressed.templates) templates += bracedRow(row);
    std::vector<std::int64_t> templateOf;
    for (const TemplateId id : compressed.templateOf) templateOf.push_back(id.value());
    const PackedRows& differences = compressed.differences;
    values.set("classes", numberRows(tables.classOf))
        .set("templates", templates)
        .set("template_of", numberRows(templateOf))
        .set("base_type", cTypeUpTo(differences.values.size()))
        .set("bases", numberRows(differences.base))
        .set("differences", numberRows(differences.values))
        .set("check_type", cTypeUpTo(tables.classCount))
        .set("checks", numberRows(differences.check));
}

} // namespace

std::string cTypeUpTo(std::size_t highest) {
    return std::string(integerType(0, static_cast<std::int64_t>(highest), CodeLanguage::C));
}

TableForm setTransitions(TemplateValues& values, const PackedTables& tables, const FlexOptions& options) {
    if (!options.wholeTable && tables.transitions.size() > mostWholeCells) {
        const CompressedRows compressed = compressRows(tables);
        if (2 * compressed.cellCount() < tables.transitions.size()) {
            setCompressed(values, tables, compressed);
            return TableForm::Compressed;
        }
    }
    values.set("templates", "").set("transitions", transitionRows(tables)).set("columns", columnRows(tables));
    return TableForm::Whole;
}

} // namespace cibolo::lexgen
