// Warnings about a grammar that has been read, and may not be what its author meant.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/text/Source.hpp"

namespace cibolo::parsegen {

inline constexpr WarningKind augmentedWarning{"augmented", "a grammar that already has its added start rule"};
inline constexpr WarningKind guessedEncodingWarning{"guessed-encoding", "a symbol in a file that is not UTF-8"};

/// In arrow and ebnf a name with no rule is a terminal, so a slip in a nonterminal's name makes one.
void reportDoubtfulTerminals(const Grammar& grammar, Reading& reading);

void reportIfAugmented(const Grammar& grammar, Diagnostics& diagnostics);

/// `source` is `saved` as UTF-8. Without a grammar, the guess may be why there is none.
void reportGuessedEncoding(const Source& saved, const Source& source, const std::optional<Grammar>& grammar,
                           Diagnostics& diagnostics);

/// Warns of a bnf action that holds symbols and no C++, as in `List ::= Item { "," Item } ;`.
void reportBracesOfEbnf(const Grammar& grammar, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
