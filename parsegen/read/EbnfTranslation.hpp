// Writes an ebnf file in the tokens of bnf, once it is known what each of its words is.
#pragma once

#include "parsegen/read/BnfTokens.hpp"
#include "parsegen/read/EbnfWords.hpp"

namespace cibolo::parsegen {

/// Each token keeps the span of its word, so that messages point into the file.
std::vector<BnfToken> asBnfTokens(const EbnfFile& file, bool quotesTerminals, Reading& reading);

} // namespace cibolo::parsegen
