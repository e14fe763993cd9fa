#include "parsegen/run/Run.hpp"

#include "cibolo/detail/ParseMain.hpp"
#include "parsegen/run/RunInput.hpp"

namespace cibolo::parsegen {

ParseRecord runParser(const GrammarWithTable& parser, const Source& input) {
    ParseRecord record = readRunInput(parser.grammar, input);
    detail::recordSteps(parser.pack(LrPacking::Tracing).view(), record);
    // Which `error` rule applies can depend on the reductions that a generated parser makes early.
    if (!record.accepted()) record.errors = detail::findErrors(parser.pack(LrPacking::Fast).view(), record.tokens);
    return record;
}

} // namespace cibolo::parsegen
