// What `parsegen --run` and a generated main have in common.
#pragma once

#include "../ParseRecord.hpp"
#include "Link.hpp"

#include <functional>
#include <iosfwd>

namespace cibolo::detail {

/// Fills in the steps and the tree from `record.tokens`. LR tables must be those for tracing.
void recordSteps(const ParseTables& tables, ParseRecord& record);
/// The errors that a generated parser finds in these tokens.
std::vector<SyntaxError> findErrors(const ParseTables& tables, const std::vector<RecordedToken>& tokens);
std::vector<RecordedToken> readAllTokens(TokenReader& reader);

/// How a terminal is written, beside its name.
struct TerminalWords {
    std::string_view shown;    ///< in a view
    std::string_view spelling; ///< in the grammar
};

/// What a generated main knows of its grammar, and of the way it was asked for.
struct MainFacts {
    const ParseTables* tables = nullptr;
    const TerminalWords* terminals = nullptr;
    const char* format = "text"; ///< unless the command line names another
};

/// The record's tree in Graphviz's language, as `parsegen --show tree --format dot` writes it.
std::string drawTree(const ParseRecord& record, const MainFacts& facts);

/// Reads the command line and the input, has `parse` fill in the record for that text, and writes the record.
int parserMain(int argc, char** argv, std::ostream& out, std::ostream& errors,
               const std::function<void(const std::string& bytes, ParseRecord& record)>& parse,
               const MainFacts& facts = {});

} // namespace cibolo::detail
