#include "lexgen/read/Literals.hpp"

#include "lexgen/spec/UnicodeSets.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/Contains.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <utility>

namespace cibolo::lexgen {
namespace {

using namespace std::string_view_literals;

bool isLetterOrDigit(char32_t character) {
    return character < 0x80 && character != '_' && unicode::continuesName(character);
}

std::optional<char32_t> hexadecimalValue(char32_t character) {
    if (isDigit(character)) return character - '0';
    const char32_t lower = character | 0x20U;
    return lower >= 'a' && lower <= 'f' ? std::optional<char32_t>(lower - 'a' + 10) : std::nullopt;
}

bool atQuote(const Cursor& cursor, char32_t quote, bool pasted) {
    return (pasted ? cursor.peek() : cursor.raw()) == quote;
}

/// Whether the strings that start here, read with escapes, leave one open at the end of the line. It looks no further
/// than a line of usual length.
bool leavesStringOpen(std::string_view text) {
    constexpr std::size_t reach = 500;
    char closer = '\0';
    for (std::size_t place = 0; place < text.size() && text[place] != '\n'; ++place) {
        const char next = text[place];
        const std::string_view pair = text.substr(place, 2);
        if (place >= reach || (closer == '\0' && (pair == "//" || pair == "/*"))) return false;
        if (next == '\\')
            ++place;
        else if (closer == '\0' && isAmong(static_cast<unsigned char>(next), U"\"'["sv))
            closer = next == '[' ? ']' : next;
        else if (next == closer)
            closer = '\0';
    }
    return closer != '\0';
}

} // namespace

std::u32string LiteralReader::readString() {
    const std::size_t begin = cursor_.offset();
    const char32_t quote = cursor_.peek();
    const bool pasted = cursor_.raw() != quote;
    // "\" was a backslash in 1988, and still is wherever an escape would leave a string open.
    const bool isOldBackslash = cursor_.rest().starts_with(R"("\")") && leavesStringOpen(cursor_.rest());
    cursor_.accept(quote == '"' ? "\"" : "'");
    const bool mayEscape = syntax_ == LiteralSyntax::Cim && !isOldBackslash && begin >= escapesResume_;
    const bool escaped = mayEscape && isClosed(quote, pasted, Escapes::On);
    if (mayEscape && !escaped) escapesResume_ = reading_.source.lineAround(begin).end;
    if (!escaped && !isClosed(quote, pasted, Escapes::Off)) {
        refuseUnclosedString(begin, quote);
        return {};
    }
    std::u32string text;
    while (!atQuote(cursor_, quote, pasted)) readStringCharacter(text, pasted, escaped ? Escapes::On : Escapes::Off);
    cursor_.take();
    return text;
}

bool LiteralReader::isClosed(char32_t quote, bool pasted, Escapes escapes) const {
    for (Cursor ahead = cursor_; !ahead.atLineEnd();) {
        if (atQuote(ahead, quote, pasted)) return true;
        if (ahead.take() == '\\' && escapes == Escapes::On && !ahead.atLineEnd()) ahead.take();
    }
    return false;
}

void LiteralReader::refuseUnclosedString(std::size_t begin, char32_t quote) {
    while (!cursor_.atLineEnd() && cursor_.peek() != quote) cursor_.take();
    const std::size_t stop = cursor_.offset();
    if (cursor_.atLineEnd())
        return fail({begin, stop}, "the string is not closed on its line",
                    fmt::format("add {} at its end", unicode::encode(quote)));
    cursor_.take();
    const std::string_view text = reading_.source.text();
    fail(cursor_.spanFrom(stop),
         describeCharacter(text, stop) + " does not close a string that a straight quote opened",
         retypingAdvice(text, stop));
}

void LiteralReader::readStringCharacter(std::u32string& text, bool pasted, Escapes escapes) {
    const std::size_t begin = cursor_.offset();
    const char32_t character = cursor_.take();
    reading_.budget.spend(1, cursor_.spanFrom(begin));
    if (const auto typed = pasted ? plainEquivalent(character) : std::nullopt) {
        text.append(typed->begin(), typed->end());
        return;
    }
    if (character != '\\' || escapes == Escapes::Off) {
        reading_.suspect(character, cursor_.spanFrom(begin));
        text += character;
    } else if (isAmong(cursor_.raw(), U"nrtfv0xu\\\"'"sv)) {
        text += readEscape(begin);
    } else if (pasted && isAmong(cursor_.peek(), U"\"'"sv)) {
        text += cursor_.peek();
        cursor_.take();
    } else {
        text += character;
        reading_.diagnostics
            .warning(warnings::unknownEscape, cursor_.spanFrom(begin),
                     "this backslash starts no escape, and stands for itself")
            .fix("write \\\\ to match a backslash, or remove it");
    }
    if (!fault_) fault_ = reading_.checkInAlphabet(text.back(), cursor_.spanFrom(begin));
}

CharSet LiteralReader::readClass() {
    const std::size_t begin = cursor_.offset();
    cursor_.take();
    skipIgnoredBlanks();
    const bool negated = syntax_ != LiteralSyntax::Cim1988 && cursor_.accept("^");
    std::vector<CharRange> members;
    for (skipIgnoredBlanks(); !cursor_.atLineEnd() && cursor_.raw() != ']'; skipIgnoredBlanks()) readMember(members);

    if (!cursor_.accept("]")) {
        const Span span = cursor_.spanFrom(begin);
        const bool escapedEnd = contains(reading_.source.text(span), "\\]");
        fault_ = {span, "the class is not closed on its line",
                  escapedEnd ? "write \\\\ for a backslash" : "add ] at its end"};
    } else if (members.empty() && !negated) {
        fail(cursor_.spanFrom(begin), "the class is empty",
             syntax_ == LiteralSyntax::Definitions ? "write '\\ ' for a blank, and \\] for a bracket"
                                                   : "write \\] for a bracket");
    }
    const CharSet set(std::move(members));
    return negated ? set.complement(reading_.spec.alphabet) : set & CharSet::all(reading_.spec.alphabet);
}

void LiteralReader::skipIgnoredBlanks() {
    if (syntax_ == LiteralSyntax::Definitions) cursor_.skipBlanks();
}

void LiteralReader::readMember(std::vector<CharRange>& members) {
    const std::size_t begin = cursor_.offset();
    reading_.budget.spend(1, Span{begin, begin});
    if (atCategory()) {
        const CharSet category = readCategory();
        members.insert(members.end(), category.ranges().begin(), category.ranges().end());
        return;
    }
    const char32_t first = readCharacter();
    const char32_t last = acceptRangeDash(first) ? readCharacter() : first;
    if (last < first)
        fail(cursor_.spanFrom(begin),
             fmt::format("the range {} runs backwards", reading_.excerpt(cursor_.spanFrom(begin))),
             "swap its ends, or write \\- for a dash");
    members.push_back({first, last});
}

/// A dash that ends the class is a member. So is a pasted one, unless it stands between letters or digits.
bool LiteralReader::acceptRangeDash(char32_t first) {
    const Cursor before = cursor_;
    skipIgnoredBlanks();
    const bool pasted = cursor_.raw() != '-';
    if (cursor_.accept("-")) {
        skipIgnoredBlanks();
        const bool hasEnd = !cursor_.atLineEnd() && cursor_.raw() != ']' && !atCategory();
        if (pasted ? isLetterOrDigit(first) && isLetterOrDigit(cursor_.raw()) && first < cursor_.raw() : hasEnd)
            return true;
    }
    cursor_ = before;
    return false;
}

bool LiteralReader::atCategory() const {
    return syntax_ == LiteralSyntax::Cim && (cursor_.rest().starts_with("\\p") || cursor_.rest().starts_with("\\P"));
}

CharSet LiteralReader::readCategory() {
    const std::size_t begin = cursor_.offset();
    cursor_.take();
    const bool negated = cursor_.take() == 'P';
    const std::string name = cursor_.accept("{") ? cursor_.takeWord() : "";
    if (name.empty() || !cursor_.accept("}")) {
        fail(cursor_.spanFrom(begin), "expected a general category in braces", "write it as in \\p{L} or \\p{Nd}");
        return {};
    }
    const auto& categories = generalCategories();
    const auto category = categories.find(name);
    if (category == categories.end()) {
        const std::string suggestion = reading_.suggest(name, categories);
        fail(cursor_.spanFrom(begin), fmt::format("'{}' is not the short name of a general category", name),
             suggestion.empty() ? "use L, M, N, P, S, Z or C, or a part of one such as Lu or Nd" : suggestion);
        return {};
    }
    reading_.budget.spend(category->second.ranges().size() / 8, cursor_.spanFrom(begin));
    const Alphabet alphabet = reading_.spec.alphabet;
    return negated ? category->second.complement(alphabet) : category->second & CharSet::all(alphabet);
}

char32_t LiteralReader::readCharacter() {
    const std::size_t begin = cursor_.offset();
    char32_t character = cursor_.take();
    if (character == '\\')
        character = readEscape(begin);
    else
        reading_.suspect(character, cursor_.spanFrom(begin));
    if (!fault_) fault_ = reading_.checkInAlphabet(character, cursor_.spanFrom(begin));
    return character;
}

/// Starts after the backslash, which is at `begin`.
char32_t LiteralReader::readEscape(std::size_t begin) {
    if (cursor_.atLineEnd()) {
        fail(cursor_.spanFrom(begin), "the line ends in a backslash",
             "write \\\\ for a backslash, or [\\ ] for a blank");
        return '\\';
    }
    const char32_t typed = cursor_.peek();
    const char32_t letter = cursor_.take();
    if (letter == 'n') return '\n';
    if (letter == 'r') return '\r';
    if (letter == 't') return '\t';
    if (syntax_ == LiteralSyntax::Definitions) return typed;
    if (letter == 'f') return '\f';
    if (letter == 'v') return '\v';
    if (letter == '0') return '\0';
    if (!isLetterOrDigit(letter)) return letter;
    if (syntax_ == LiteralSyntax::Cim && isAmong(letter, U"xu"sv)) return readCodePoint(begin, letter);

    const std::string escape = reading_.excerpt(cursor_.spanFrom(begin));
    if (isAmong(letter, U"xupP"sv))
        fail(cursor_.spanFrom(begin), fmt::format("the 1988 language has no {}", escape), "leave out --strict");
    else
        fail(cursor_.spanFrom(begin), fmt::format("there is no escape {}", escape),
             "list the members, as in [0-9] or [ \\t\\n]; write \\\\ for a backslash");
    return letter;
}

/// \xHH, or \u{H...} with up to six digits.
char32_t LiteralReader::readCodePoint(std::size_t begin, char32_t letter) {
    const bool braced = letter == 'u' && cursor_.accept("{");
    char32_t code = 0;
    std::size_t digits = 0;
    for (; digits < (braced ? 6U : 2U) && hexadecimalValue(cursor_.raw()); ++digits)
        code = code * 16 + *hexadecimalValue(cursor_.take());
    if (letter == 'x' ? digits != 2 : !braced || digits == 0 || !cursor_.accept("}"))
        fail(cursor_.spanFrom(begin), "a malformed escape",
             letter == 'x' ? "write two hexadecimal digits, as in \\x0A"
                           : "write the code point in braces, as in \\u{20AC}");
    return code;
}

void LiteralReader::fail(Span span, std::string message, std::string fix) {
    if (!fault_) fault_ = {span, std::move(message), std::move(fix)};
}

std::optional<Fault> LiteralReader::takeFault() {
    return std::exchange(fault_, std::nullopt);
}

} // namespace cibolo::lexgen
