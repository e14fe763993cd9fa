// Quoted strings and bracketed classes.
#pragma once

#include "lexgen/read/Reading.hpp"
#include "support/text/Cursor.hpp"

#include <optional>
#include <string>

namespace cibolo::lexgen {

enum class LiteralSyntax {
    Cim,
    Cim1988,     ///< no escapes in strings; in classes no `^`, \x, \u or \p
    Definitions, ///< blanks mean nothing; a backslash quotes any character, but for \n, \r and \t
};

/// Each function starts at the literal's first character and moves past it, even if it has a fault.
class LiteralReader {
public:
    LiteralReader(Cursor& cursor, LiteralSyntax syntax, Reading& reading)
        : cursor_(cursor), syntax_(syntax), reading_(reading) {}

    /// Between double or single quotes. Curly quotes show that it was pasted, and then it is read as it was typed.
    std::u32string readString();
    CharSet readClass();
    /// Whether `\p{...}` or `\P{...}` comes next.
    bool atCategory() const;
    CharSet readCategory();
    /// One character, which may be an escape.
    char32_t readCharacter();

    /// The first fault since this was last called.
    std::optional<Fault> takeFault();

private:
    enum class Escapes { Off, On };

    void fail(Span span, std::string message, std::string fix = {});
    bool isClosed(char32_t quote, bool pasted, Escapes escapes) const;
    void refuseUnclosedString(std::size_t begin, char32_t quote);
    void readStringCharacter(std::u32string& text, bool pasted, Escapes escapes);
    void skipIgnoredBlanks();
    void readMember(std::vector<CharRange>& members);
    bool acceptRangeDash(char32_t first);
    char32_t readEscape(std::size_t begin);
    char32_t readCodePoint(std::size_t begin, char32_t letter);

    Cursor& cursor_;
    LiteralSyntax syntax_;
    Reading& reading_;
    std::optional<Fault> fault_;
    std::size_t escapesResume_ = 0; ///< the end of the last line that escapes would have left open
};

} // namespace cibolo::lexgen
