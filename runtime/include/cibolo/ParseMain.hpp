// What `parsegen --run` and a generated main have in common.
#pragma once

#include "Link.hpp"
#include "ParseRecord.hpp"

#include <functional>
#include <iosfwd>

namespace cibolo::detail {

/// Fills in `record.steps` from `record.tokens`. LR tables must be those for tracing.
void recordSteps(const ParseTables& tables, ParseRecord& record);
/// The errors that a generated parser finds in these tokens.
std::vector<SyntaxError> findErrors(const ParseTables& tables, const std::vector<RecordedToken>& tokens);
std::vector<RecordedToken> readAllTokens(TokenReader& reader);

/// Reads the command line and the input, has `parse` fill in the record for that text, and writes the record.
int parserMain(int argc, char** argv, std::ostream& out, std::ostream& errors,
               const std::function<void(const std::string& bytes, ParseRecord& record)>& parse);

} // namespace cibolo::detail
