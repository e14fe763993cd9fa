#pragma once

#include "Lexeme.hpp"
#include "SourceSpan.hpp"

#include <iosfwd>
#include <string>
#include <vector>

namespace cibolo {

struct NamedTerminal {
    TerminalNumber number = 0; ///< one past the last terminal for a token that the grammar does not have
    std::string name;          ///< as messages have it: NUMBER, ';', end of input; empty for such a token
};

/// A nonterminal that has a %name.
struct NamedPhrase {
    std::string name;
    std::vector<TerminalNumber> first; ///< the terminals that start it, for which it stands in a message
};

/// One step of a repair.
struct Edit {
    enum class Kind { Insert, Delete, Keep };

    Kind kind = Kind::Insert;
    NamedTerminal terminal;
    std::string text;  ///< of the token; empty for an insertion
    Position position; ///< of the token, or of the one that the insertion comes before
};

struct SyntaxError {
    enum class Kind {
        UnexpectedToken,
        TooDeep, ///< the input passed ParseOptions::maxDepth
        Lexical, ///< from the scanner
        Action,  ///< from @error or @reject
    };
    /// How the parser went on.
    enum class Outcome { Stopped, Repaired, Skipped, ErrorRule };

    Kind kind = Kind::UnexpectedToken;
    Position position;
    NamedTerminal found;
    std::string text;                    ///< of the token found
    std::vector<NamedTerminal> expected; ///< exactly the terminals that the parser would have taken, by number
    Outcome outcome = Outcome::Stopped;
    std::vector<Edit> repair; ///< where Repaired: a cheapest one
    Position resumedAt;       ///< where Skipped or ErrorRule: the first token that was used again
    Position end;             ///< just past the text that is at fault
    FileName file;
    std::string explanation; ///< of a Lexical or an Action error
    std::vector<NamedPhrase> expectedPhrases;

    SourceSpan span() const { return {position, end, file}; }
    /// "unexpected ')', expected NUMBER or '('"
    std::string message() const;
    /// "insert NUMBER", "skipped to 4:1", or an empty string.
    std::string remedy() const;
};

/// Prints "file:line:column: error: message; remedy", without the file if that has no name.
std::ostream& operator<<(std::ostream& out, const SyntaxError& error);

} // namespace cibolo
