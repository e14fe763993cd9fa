// Decides what the names of an ebnf file stand for.
#pragma once

#include "parsegen/read/EbnfWords.hpp"

namespace cibolo::parsegen {

/// Makes one word of a name with blanks in it, such as ISO's `digit excluding zero`.
void joinNames(EbnfWords& words, const EbnfFile& file);

/// Makes one terminal of a right side that is prose, as in `letter = any letter but "x"`.
void joinDescriptions(EbnfFile& file, const Reading& reading);

/// Finds the keywords that are spelt like nonterminals, the runs of letters, and the words for the empty string.
void decideNames(EbnfFile& file, bool quotesTerminals, Reading& reading);

} // namespace cibolo::parsegen
