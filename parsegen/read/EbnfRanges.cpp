#include "parsegen/read/EbnfRanges.hpp"

#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <charconv>
#include <span>

namespace cibolo::parsegen {
namespace {

/// In bytes.
constexpr std::size_t longestClass = 200;

bool isAlphanumeric(std::string_view character) {
    return character != "_" && unicode::continuesName(unicode::decode(character).code);
}

/// One member of a class: a character, an escape or a code.
std::string takeMember(Cursor& cursor) {
    if (cursor.at("#x")) {
        const std::size_t length =
            std::min(cursor.rest().find_first_not_of("0123456789abcdefABCDEF", 2), cursor.rest().size());
        if (const auto character = characterOfCode(cursor.rest().substr(0, length))) {
            cursor.moveTo(cursor.offset() + length);
            return *character;
        }
    }
    const bool isEscaped = cursor.rest().size() > 1 && cursor.accept("\\");
    const std::string character(cursor.rawText());
    cursor.take();
    return isEscaped && isAlphanumeric(character) ? unescaped(character) : character;
}

struct ClassContent {
    std::vector<std::string> members;
    std::size_t ranges = 0;
    std::size_t looseLetters = 0;
    bool canBeListed = true;
};

/// In `[a-z | A-Z]` and `[a-z, A-Z]`, what parts the ranges is no member.
std::string withoutSeparators(const std::string& text) {
    const std::string parted = replaceAll(text, ",", "|");
    std::string ranges;
    for (const std::string_view part : split(parted, "|")) {
        if (trim(part).size() != 3 || trim(part)[1] != '-') return text;
        ranges += trim(part);
    }
    return contains(parted, '|') ? ranges : text;
}

ClassContent readClassContent(std::string_view text) {
    ClassContent content;
    for (Cursor cursor(text); !cursor.atEnd();) {
        const std::string first = takeMember(cursor);
        content.canBeListed = content.canBeListed && unicode::length(first) == 1;
        Cursor ahead = cursor;
        const std::string last = ahead.accept("-") && !ahead.atEnd() ? takeMember(ahead) : "";
        if (last > first && isAlphanumeric(first) == isAlphanumeric(last)) {
            const auto between = charactersBetween(first, last);
            if (between) content.members.insert(content.members.end(), between->begin(), between->end());
            content.canBeListed = content.canBeListed && between;
            ++content.ranges;
            cursor = ahead;
        } else {
            content.members.push_back(first);
            if (isAlphanumeric(first)) ++content.looseLetters;
        }
    }
    return content;
}

} // namespace

std::optional<std::string> characterOfCode(std::string_view word) {
    std::uint32_t code = 0;
    if (!word.starts_with("#x")) return std::nullopt;
    const auto [end, error] = std::from_chars(word.data() + 2, word.data() + word.size(), code, 16);
    const bool isCharacter = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    if (error != std::errc() || end != word.data() + word.size() || !isCharacter) return std::nullopt;
    return unicode::encode(code);
}

std::optional<EbnfWord> takeCharacterClass(Cursor& cursor, const std::set<std::string>& leftSides) {
    if (!cursor.rest().starts_with('[')) return std::nullopt;
    const std::string_view rest = cursor.rest().substr(0, longestClass);
    std::size_t end = 1;
    while (end < rest.size() && rest[end] != ']' && rest[end] != '\n') end += rest[end] == '\\' ? 2U : 1U;
    if (end >= rest.size() || rest[end] != ']' || end == 1) return std::nullopt;
    const std::string text(rest.substr(1, end - 1));
    const bool isNegated = text.size() > 1 && text[0] == '^' && text[1] != ' ';
    const bool startsLikeSymbols = contains("\"'<[({", text[0]) && text.size() > 2;
    if (leftSides.contains(text) || startsLikeSymbols) return std::nullopt;

    // `[arg-list]` has a range too, among many other letters.
    ClassContent content = readClassContent(withoutSeparators(text));
    const bool hasRange = content.ranges > 0 && content.looseLetters <= 2 * (content.ranges - 1) + 1;
    Cursor signs(text);
    const bool listsSigns = text.size() > 1 && text.find_first_not_of("+-*/%<>=!&^") == std::string::npos &&
                            takeUsualOperator(signs) != text;
    const bool isListed = listsSigns || isAmong(text, {"eE", "Ee", "xX", "01", "0123456789", "\"'", "'\""});
    if (!isNegated && !hasRange && !isListed &&
        (content.looseLetters > 0 || text.find_first_of("\\#") == std::string::npos))
        return std::nullopt;
    cursor.moveTo(cursor.offset() + end + 1);
    const Mention mention{'[' + text + ']', '[' + text + ']', {}};
    if (isNegated || !content.canBeListed || content.members.size() > largestRange)
        return EbnfWord{EbnfWord::Kind::Pattern, mention};
    return EbnfWord{.kind = EbnfWord::Kind::Choice, .mention = mention, .members = std::move(content.members)};
}

void joinRanges(EbnfWords& words, const EbnfFile& file, Reading& reading) {
    using enum EbnfWord::Kind;
    const auto isCharacter = [&](const EbnfWord& word) {
        return (word.kind == Quoted || (word.kind == Name && !file.isNonterminal(word))) &&
               unicode::length(word.mention.name) == 1;
    };
    EbnfWords joined;
    for (std::size_t place = 0; place < words.size(); ++place) {
        joined.push_back(words[place]);
        const std::span<const EbnfWord> after = std::span(words).subspan(place + 1);
        const std::size_t barBefore = !after.empty() && after[0].kind == Bar ? 1 : 0;
        if (!isCharacter(words[place]) || after.size() < barBefore + 2) continue;
        const EbnfWord& sign = after[barBefore];
        const std::size_t length = barBefore + (after[barBefore + 1].kind == Bar ? 3 : 2);
        if (after.size() < length || !isCharacter(after[length - 1])) continue;
        const EbnfWord& last = after[length - 1];

        const bool isDots =
            isEllipsis(sign.mention.name) && (sign.kind == Mark || (length == 4 && isAlphanumeric(last.mention.name)));
        // In `a - b` with no quotes, the dash is more likely a minus.
        const bool isDash = (sign.isMark("-") || sign.isMark("--") || sign.isMark("~")) && length == 2 &&
                            (last.kind == Quoted || (sign.touchesPrevious && last.touchesPrevious));
        if (!isDots && !isDash) continue;
        EbnfWord& range = joined.back();
        const auto members = charactersBetween(range.mention.name, last.mention.name);
        if (!members && (range.mention.name >= last.mention.name || last.kind != Quoted)) continue;
        const std::string name = range.mention.spelling + ".." + last.mention.spelling;
        range.kind = members ? Choice : Pattern;
        range.mention = {name, name, {range.mention.span.begin, last.mention.span.end}};
        range.members = members.value_or(std::vector<std::string>{});
        reading.words.spend(range.members.size(), range.mention.span);
        place += length;
    }
    words = std::move(joined);
}

} // namespace cibolo::parsegen
