// The usual ways to write the empty string, a quoted text, an operator and a range of characters.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/text/Cursor.hpp"

namespace cibolo::parsegen {

/// How surely a word with no quotes and no rule stands for the empty string.
enum class Emptiness {
    Never,
    Perhaps,   ///< `e`, `#`: it stays a terminal
    WhenAlone, ///< `eps`, `LAMBDA`: unless it is used beside other symbols, as a token would be
    Always,    ///< `ε`, and what %epsilon names
};

Emptiness emptinessOf(const std::string& word, const ReadOptions& options);

/// Learns where each word stands, and then says which are the empty string.
class EmptyWords {
public:
    explicit EmptyWords(Reading& reading) : reading_(reading) {}

    /// For each word with no quotes and no rule. It is alone if it is all of its alternative.
    void note(const Mention& word, bool isAlone);
    bool meansEmpty(const std::string& word) const;
    void reportDoubts() const;

private:
    struct Uses {
        Span first;
        std::optional<Span> firstBesideOthers;
    };

    Reading& reading_;
    std::map<std::string, Uses> uses_;
};

/// What a backslash and this character stand for, between quotes.
std::string unescaped(std::string_view character);
/// A terminal's text between quotes, with escapes.
std::string quotedSpelling(const std::string& text, const std::string& quote = "\"");

/// Moves past an operator of several characters, such as `:=` or `&&`, if one comes next. Otherwise it gives "".
std::string_view takeUsualOperator(Cursor& cursor);

/// Whether this is `..`, `...` or more.
bool isEllipsis(std::string_view word);

/// The characters from `first` to `last`. Nothing unless each is one character, and they make a small range.
std::optional<std::vector<std::string>> charactersBetween(std::string_view first, std::string_view last);

inline constexpr std::size_t largestRange = 128;

} // namespace cibolo::parsegen
