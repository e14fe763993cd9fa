// The input of --run.
#pragma once

#include "cibolo/ParseRecord.hpp"
#include "parsegen/grammar/Grammar.hpp"
#include "support/Source.hpp"

#include <map>
#include <string_view>
#include <vector>

namespace cibolo::parsegen {

/// The words that name terminals: each one's name, then its alias, then its spelling.
std::map<std::string_view, TerminalId> terminalWords(const Grammar& grammar);

/// Reads lexgen's listing, or terminal names separated by blanks. Throws Failure for a damaged listing.
ParseRecord readRunInput(const Grammar& grammar, const Source& input);

} // namespace cibolo::parsegen
