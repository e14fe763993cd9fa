// Marks in an ebnf file that are no symbols and no operators: the ends of rules, and ISO's commas.
#pragma once

#include "parsegen/read/EbnfWords.hpp"

namespace cibolo::parsegen {

/// `quoted` has the texts that the file puts in quotes.
void dropPunctuation(EbnfFile& file, const std::set<std::string>& quoted, Reading& reading);

} // namespace cibolo::parsegen
