// Which words stand for the empty string: `ε` always does, and `$` only if the user says so.
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

/// How surely a word with no quotes and no rule stands for the empty string.
enum class Emptiness {
    Never,
    Perhaps,   ///< `e`, `#`, `empty`: it could well be a terminal
    WhenAlone, ///< `eps`, `LAMBDA`: unless it is used beside other symbols, as a token would be
    Always,    ///< `ε`, and what %epsilon names
};

Emptiness emptinessOf(const std::string& word, const ReadOptions& options);

/// A symbol on a right side.
struct WordInRule {
    std::string_view left;
    Mention word;
    bool isBare; ///< it has no quotes and no rule
    bool startsAlternative;
    bool endsAlternative;
    bool isInGroup = false;
};

/// Stands for an alternative with no symbols, which shows how the file writes the empty string.
inline const WordInRule blankAlternative{"", {"ε", "ε", {}}, true, true, true};

/// The bare words that stand for nothing. It warns of those that may.
std::set<std::string> findEmptyWords(const std::vector<WordInRule>& words, Reading& reading);

} // namespace cibolo::parsegen
