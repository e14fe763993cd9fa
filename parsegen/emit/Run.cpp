#include "parsegen/emit/Run.hpp"

#include "cibolo/ParseMain.hpp"
#include "parsegen/emit/PackedTables.hpp"
#include "parsegen/emit/RunInput.hpp"
#include "support/InputFiles.hpp"

namespace cibolo::parsegen {
namespace {

ParseRecord recordRun(const Grammar& grammar, const PackedTables& tables, const std::string& path) {
    ParseRecord record = readRunInput(grammar, Source(displayPath(path), readText(path)));
    detail::recordSteps(tables.view(), record);
    return record;
}

} // namespace

ParseRecord runParser(const Grammar& grammar, const ActionTable& table, const std::string& path) {
    ParseRecord record = recordRun(grammar, packLr(grammar, table, LrPacking::Tracing), path);
    // Which `error` rule applies can depend on the reductions that a generated parser makes early.
    if (!record.accepted())
        record.errors = detail::findErrors(packLr(grammar, table, LrPacking::Fast).view(), record.tokens);
    return record;
}

ParseRecord runParser(const Grammar& written, const LlTable& table, const std::string& path) {
    const PackedTables tables = packLl(written, table);
    ParseRecord record = recordRun(written, tables, path);
    if (!record.accepted()) record.errors = detail::findErrors(tables.view(), record.tokens);
    return record;
}

} // namespace cibolo::parsegen
