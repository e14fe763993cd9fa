#include "lexgen/spec/CharSet.hpp"

#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace cibolo::lexgen {
namespace {

bool isVisible(char32_t character, Alphabet alphabet) {
    if (character < 0x80) return character >= ' ' && character < 0x7F;
    if (alphabet == Alphabet::Bytes) return false;
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(character));
    const bool isMark = category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_SO && !isMark;
}

/// One character as cim writes it, with a backslash before any of `special`.
std::string spelling(char32_t character, Alphabet alphabet, std::u32string_view special) {
    if (character == '\n') return "\\n";
    if (character == '\t') return "\\t";
    if (character == '\r') return "\\r";
    if (character == invalidCharacter) return "<not UTF-8>";
    if (isAmong(character, special)) return '\\' + unicode::encode(character);
    if (isVisible(character, alphabet)) return unicode::encode(character);
    const auto code = static_cast<std::uint32_t>(character);
    return code <= 0xFF ? fmt::format("\\x{:02X}", code) : fmt::format("\\u{{{:04X}}}", code);
}

std::string memberList(const CharSet& set, Alphabet alphabet, std::size_t mostRanges) {
    constexpr std::u32string_view special = U"\\]^-";
    std::string text;
    std::size_t listed = 0;
    for (const auto& [first, last] : set.ranges()) {
        if (listed++ == mostRanges) return text + "…";
        text += spelling(first, alphabet, special);
        if (last > first + 1) text += '-';
        if (last > first) text += spelling(last, alphabet, special);
    }
    return text;
}

} // namespace

CharSet::CharSet(std::vector<CharRange> ranges) {
    if (!std::is_sorted(ranges.begin(), ranges.end())) std::sort(ranges.begin(), ranges.end());
    for (const CharRange& range : ranges) {
        if (range.last < range.first) continue;
        if (!ranges_.empty() && range.first <= ranges_.back().last + 1)
            ranges_.back().last = std::max(ranges_.back().last, range.last);
        else
            ranges_.push_back(range);
    }
}

CharSet CharSet::range(char32_t first, char32_t last) {
    return CharSet(std::vector{CharRange{first, last}});
}

CharSet CharSet::all(Alphabet alphabet) {
    return alphabet == Alphabet::Bytes ? range(0, 0xFF) : range(0, 0xD7FF) | range(0xE000, invalidCharacter);
}

std::size_t CharSet::size() const {
    std::size_t count = 0;
    for (const CharRange& range : ranges_) count += range.last - range.first + 1;
    return count;
}

bool CharSet::contains(char32_t character) const {
    const auto range =
        std::ranges::partition_point(ranges_, [&](const CharRange& earlier) { return earlier.last < character; });
    return range != ranges_.end() && range->first <= character;
}

std::optional<char32_t> CharSet::single() const {
    if (ranges_.size() != 1 || ranges_[0].first != ranges_[0].last) return std::nullopt;
    return ranges_[0].first;
}

CharSet CharSet::operator|(const CharSet& other) const {
    std::vector<CharRange> both(ranges_.size() + other.ranges_.size());
    std::merge(ranges_.begin(), ranges_.end(), other.ranges_.begin(), other.ranges_.end(), both.begin());
    return CharSet(std::move(both));
}

CharSet CharSet::operator&(const CharSet& other) const {
    return *this - (*this - other);
}

CharSet CharSet::operator-(const CharSet& other) const {
    CharSet rest;
    auto hole = other.ranges_.begin();
    for (CharRange range : ranges_) {
        while (hole != other.ranges_.end() && hole->last < range.first) ++hole;
        for (auto cut = hole; cut != other.ranges_.end() && cut->first <= range.last; ++cut) {
            if (range.first < cut->first) rest.ranges_.push_back({range.first, cut->first - 1});
            range.first = cut->last + 1;
        }
        if (range.first <= range.last) rest.ranges_.push_back(range);
    }
    return rest;
}

std::string describe(const CharSet& set, Alphabet alphabet, std::size_t mostRanges) {
    if (const auto only = set.single())
        return *only == invalidCharacter ? spelling(*only, alphabet, {})
                                         : '\'' + spelling(*only, alphabet, U"\\'") + '\'';
    const CharSet others = set.complement(alphabet);
    const bool negated = alphabet == Alphabet::Unicode
                             ? set.contains(invalidCharacter)
                             : set.size() > 128 && others.ranges().size() <= set.ranges().size();
    return (negated ? "[^" : "[") + memberList(negated ? others : set, alphabet, mostRanges) + ']';
}

std::string quoted(const std::u32string& text, Alphabet alphabet) {
    std::string result = "\"";
    for (const char32_t character : text) result += spelling(character, alphabet, U"\\\"");
    return result + '"';
}

} // namespace cibolo::lexgen
