// The input of --run.
#pragma once

#include "cibolo/ParseRecord.hpp"
#include "parsegen/grammar/Grammar.hpp"
#include "support/text/Source.hpp"

#include <map>
#include <string>

namespace cibolo::parsegen {

using TerminalWords = std::map<std::string, TerminalId, std::less<>>;

/// The words that name terminals: each one's name, then its alias, then its spelling.
TerminalWords terminalWords(const Grammar& grammar);

/// For each terminal, the plainest word that --run reads as that terminal.
IndexVector<TerminalId, std::string> wordsToType(const Grammar& grammar);

/// Reads lexgen's listing, or the names of terminals, with or without blanks. Throws Failure for a damaged listing.
ParseRecord readRunInput(const Grammar& grammar, const Source& input);

} // namespace cibolo::parsegen
