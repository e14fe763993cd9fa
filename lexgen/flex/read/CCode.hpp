// As much of C and C++ as it takes to find where an action ends and what it mentions.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::lexgen {

bool isCIdentifier(std::string_view name);

/// As endOfCToken, except that in flex an open apostrophe runs to the end of its line, and a `//` comment no further.
std::size_t endOfCodeToken(std::string_view text, std::size_t offset);

struct CodeExtent {
    std::size_t end = 0;
    std::optional<std::size_t> unclosed; ///< a `{` or a comment that is still open at `end`
};

enum class Braces { Ignored, Balanced };

/// Code from `offset` to the first newline that is outside comments and, if so asked, outside braces.
CodeExtent codeToEndOfLine(std::string_view text, std::size_t offset, Braces braces);

/// Whether the code has this word outside comments and literals.
bool mentions(std::string_view code, std::string_view word);

/// Whether the code is only blanks, comments, braces and semicolons.
bool doesNothing(std::string_view code);

/// Whether the code is no more than statements such as `++n;` and `n += yyleng;`.
bool onlyCounts(std::string_view code);

/// Whether the code is `ECHO;`.
bool onlyEchoes(std::string_view code);

/// Whether the code has a call, of a function or a macro, or a loop.
bool callsOrLoops(std::string_view code);

/// A `#define`.
struct Macro {
    std::string_view name;
    std::string_view rest; ///< its parameters and body
};

/// Code, parted into its macros and all else.
struct MacrosAndRest {
    std::vector<Macro> macros;
    std::string rest;
};

MacrosAndRest findMacros(std::string_view code);

/// The words that stand where a statement can start.
std::vector<std::string_view> statementStarts(std::string_view code);

/// Whether the code is `return X;`, where X is a name, a number or a character.
bool onlyReturns(std::string_view code);

} // namespace cibolo::lexgen
