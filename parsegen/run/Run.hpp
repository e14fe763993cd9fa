// --run: tries a grammar on a list of tokens, with the drivers that generated parsers use.
#pragma once

#include "cibolo/ParseRecord.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "support/text/Source.hpp"

namespace cibolo::parsegen {

/// `input` holds lexgen's listing, or terminal names separated by blanks. The record has the table's numbers for
/// rules and states: under ll1, those of the transformed grammar.
ParseRecord runParser(const GrammarWithTable& parser, const Source& input);

} // namespace cibolo::parsegen
