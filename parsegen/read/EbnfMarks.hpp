// Decides which marks are EBNF's own, and which are terminals.
//
// Where a file quotes its terminals, every bare bracket is EBNF's. Classic BNF quotes none, so in `( <list> )` the
// parentheses are terminals. Mixtures of the two need evidence, such as the bar in `(a | b)` or the comma in `{, a}`.
#pragma once

#include "parsegen/read/EbnfWords.hpp"

namespace cibolo::parsegen {

struct MarkFindings {
    bool quotesTerminals = false;
    std::optional<Span> plainEbnf; ///< the first mark that can hardly be a terminal
};

/// Removes the marks that end rules and ISO's commas, and makes Open, Close and Repeat of others.
MarkFindings decideMarks(EbnfFile& file, Reading& reading);

} // namespace cibolo::parsegen
