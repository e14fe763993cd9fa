// --run: tries a grammar on a list of tokens, with the drivers that generated parsers use.
#pragma once

#include "cibolo/ParseRecord.hpp"
#include "parsegen/ll/LlTable.hpp"
#include "parsegen/lr/ActionTable.hpp"

#include <string>

namespace cibolo::parsegen {

/// Reads `path` ("-" is standard input), which holds lexgen's listing or terminal names separated by blanks.
/// In the record, terminals, rules and states have the numbers of `grammar` and `table`.
ParseRecord runParser(const Grammar& grammar, const ActionTable& table, const std::string& path);

/// Here the rules of the record are those of the transformed grammar.
ParseRecord runParser(const Grammar& written, const LlTable& table, const std::string& path);

} // namespace cibolo::parsegen
