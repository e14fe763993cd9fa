// What stands in the parentheses of cim's `replace`.
#pragma once

#include "lexgen/read/CimLexer.hpp"
#include "support/text/TokenStream.hpp"

namespace cibolo::lexgen {

/// Reads the parentheses too. `pattern` holds the captures; an `end` rule has none. Reports a fault and gives none,
/// if there is one.
std::optional<std::vector<ReplacementPiece>> readReplacement(TokenStream<CimToken>& tokens,
                                                             std::optional<RegexId> pattern, Reading& reading);

} // namespace cibolo::lexgen
