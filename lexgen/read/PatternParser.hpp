// The operators and brackets of a regular expression, which cim, sets and definitions spell alike.
#pragma once

#include "lexgen/read/Reading.hpp"

#include <optional>
#include <vector>

namespace cibolo::lexgen {

struct PatternToken {
    enum class Kind {
        Operand,
        OpenParenthesis,
        OpenBrace, ///< cim's "one or more"
        CloseParenthesis,
        CloseBrace,
        Bar,
        Dot,
        Slash, ///< before trailing context
        Star,
        Plus,
        Question,
        Count,
        UpTo,    ///< cim's `~`
        Capture, ///< a name and its colon
    };

    Kind kind = Kind::Operand;
    Span span;
    RegexId operand;
    Count count;
    CaptureId capture;
};

/// The kind of one of `( ) | * + ?`.
std::optional<PatternToken::Kind> commonOperator(char32_t character);

struct Pattern {
    RegexId lexeme;
    std::optional<RegexId> context;
};

enum class Dialect {
    Plain,
    Cim,     ///< errors carry the numbers of the CIM manual
    Cim1988, ///< besides, `|` binds tighter than `.`, which cannot be left out, and braces do not nest
};

/// What stands before a pattern.
struct PatternHead {
    std::string ruleName;
    Span sign; ///< the `=` or arrow
};

/// Reports the first error and gives none, if there is one. Throws LimitExceeded.
std::optional<Pattern> parsePattern(const std::vector<PatternToken>& tokens, const PatternHead& head, Dialect dialect,
                                    Reading& reading);

} // namespace cibolo::lexgen
