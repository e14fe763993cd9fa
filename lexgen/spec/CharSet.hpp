// Sets of characters, as ranges.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::lexgen {

/// What a character is: a code point, which the scanner reads as UTF-8, or a byte.
enum class Alphabet { Unicode, Bytes };

constexpr char32_t lastCodePoint = 0x10FFFF;
/// The one character of the Unicode alphabet that is no code point: any byte that is not part of valid UTF-8.
/// Only a negated class holds it.
constexpr char32_t invalidCharacter = lastCodePoint + 1;

struct CharRange {
    char32_t first = 0;
    char32_t last = 0; ///< inclusive

    bool operator==(const CharRange&) const = default;
    bool operator<(const CharRange& other) const {
        return first != other.first ? first < other.first : last < other.last;
    }
};

class CharSet {
public:
    CharSet() = default;
    /// The ranges may overlap and come in any order. A reversed one holds nothing.
    explicit CharSet(std::vector<CharRange> ranges);

    static CharSet of(char32_t character) { return range(character, character); }
    static CharSet range(char32_t first, char32_t last);
    /// Every byte; or invalidCharacter and every code point but the surrogates.
    static CharSet all(Alphabet alphabet);

    /// Ascending, with a gap between any two.
    const std::vector<CharRange>& ranges() const { return ranges_; }
    bool empty() const { return ranges_.empty(); }
    std::size_t size() const;
    bool contains(char32_t character) const;
    /// The member of a set of one.
    std::optional<char32_t> single() const;

    CharSet operator|(const CharSet& other) const;
    CharSet operator&(const CharSet& other) const;
    CharSet operator-(const CharSet& other) const;
    CharSet& operator|=(const CharSet& other) { return *this = *this | other; }
    CharSet complement(Alphabet alphabet) const { return all(alphabet) - *this; }

    bool operator==(const CharSet& other) const { return ranges_ == other.ranges_; }
    bool operator<(const CharSet& other) const { return ranges_ < other.ranges_; }

private:
    std::vector<CharRange> ranges_;
};

/// The set as a cim class, negated where that is shorter: `[0-9a-f]`, `[^\n]`; a set of one is `'x'`.
/// Past `mostRanges` it ends in an ellipsis.
std::string describe(const CharSet& set, Alphabet alphabet, std::size_t mostRanges = 8);

/// Characters as a cim string, quotes included.
std::string quoted(const std::u32string& text, Alphabet alphabet);

} // namespace cibolo::lexgen
