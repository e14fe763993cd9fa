#include "lexgen/flex/read/FlexCharacters.hpp"

#include "lexgen/flex/read/FlexWarnings.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <charconv>

namespace cibolo::lexgen {
namespace {

using namespace std::string_view_literals;

bool isUpperCase(char32_t byte) {
    return byte >= 'A' && byte <= 'Z';
}

bool isLowerCase(char32_t byte) {
    return byte >= 'a' && byte <= 'z';
}

char32_t otherCase(char32_t letter) {
    return letter ^ ('a' - 'A');
}

/// As flex does, this takes no digits for 0 and keeps only the low 8 bits.
char32_t readByteNumber(FlexCursor& cursor, int base, std::size_t mostDigits) {
    const std::string_view digits = cursor.text().substr(cursor.offset(), mostDigits);
    unsigned value = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ptr;
    cursor.moveTo(cursor.offset() + static_cast<std::size_t>(end - digits.data()));
    return value & 0xFFU;
}

struct PosixClass {
    std::string_view name;
    std::string_view bounds; ///< the first and last member of each range, in the C locale
};

constexpr PosixClass posixClasses[] = {
    {"alnum", "09AZaz"},   {"alpha", "AZaz"},   {"blank", "\t\t  "}, {"cntrl", "\0\x1F\x7F\x7F"sv},
    {"digit", "09"},       {"graph", "!~"},     {"lower", "az"},     {"print", " ~"},
    {"punct", "!/:@[`{~"}, {"space", "\t\r  "}, {"upper", "AZ"},     {"xdigit", "09AFaf"}};

CharSet posixClassNamed(const std::string& name, Span span) {
    std::vector<std::string> known;
    for (const auto& [candidate, bounds] : posixClasses) {
        known.emplace_back(candidate);
        if (candidate != name) continue;
        CharSet members;
        for (std::size_t at = 0; at < bounds.size(); at += 2)
            members |= CharSet::range(static_cast<char32_t>(bounds[at]), static_cast<char32_t>(bounds[at + 1]));
        return members;
    }
    throw FlexFault{span, fmt::format("there is no class called '{}'", name), didYouMean(name, known)};
}

/// Reads one `[...]`.
class BracketReader {
public:
    BracketReader(FlexCursor& cursor, LetterCase letterCase, Diagnostics& diagnostics)
        : cursor_(cursor), case_(letterCase), diagnostics_(diagnostics), open_(cursor.offset()) {}

    CharSet read() {
        cursor_.take();
        const bool negated = cursor_.take("^");
        const std::size_t first = cursor_.offset();
        CharSet members;
        while (cursor_.peek() != ']' || cursor_.offset() == first) {
            if (cursor_.peek() == '\n')
                throw FlexFault{{open_, open_ + 1}, "this class is never closed", "add ], or write \\[ for a bracket"};
            if (cursor_.offset() != first && atRangeDash())
                throw FlexFault{cursor_.here(), "this dash has nothing to start its range",
                                "for a dash itself, write \\- or put it last"};
            members |= atPosixClass() ? readPosixClass() : readRange();
        }
        const std::string_view body = cursor_.textFrom(first);
        cursor_.take();
        warnOfSplitCharacters(body, negated);
        return negated ? members.complement(Alphabet::Bytes) : members;
    }

private:
    bool atRangeDash() const { return cursor_.peek() == '-' && cursor_.peek(1) != ']' && cursor_.peek(1) != '\n'; }

    bool atPosixClass() const {
        FlexCursor ahead = cursor_;
        if (!ahead.take("[:")) return false;
        ahead.take("^");
        return !ahead.takeName().empty() && ahead.at(":]");
    }

    CharSet readPosixClass() {
        const std::size_t begin = cursor_.offset();
        cursor_.take("[:");
        const bool negated = cursor_.take("^");
        std::string name(cursor_.takeName());
        cursor_.take(":]");
        for (char& letter : name)
            if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
        const bool namesCase = case_ == LetterCase::Ignored && (name == "lower" || name == "upper");
        CharSet members = posixClassNamed(namesCase ? "alpha" : name, cursor_.from(begin));
        if (!negated) return members;
        if (!namesCase) return members.complement(Alphabet::Bytes);
        diagnostics_.warning(warnings::caseRange, cursor_.from(begin), "this holds nothing when case is ignored")
            .fix("write [:^alpha:]");
        return {};
    }

    CharSet readRange() {
        const std::size_t begin = cursor_.offset();
        const char32_t first = readFlexByte(cursor_);
        if (!atRangeDash()) return withCases(first, case_);
        cursor_.take();
        const char32_t last = readFlexByte(cursor_);
        if (last < first) throw reversedRange(begin, last);
        CharSet range = CharSet::range(first, last);
        if (case_ == LetterCase::Exact) return range;
        if ((isUpperCase(first) && isUpperCase(last)) || (isLowerCase(first) && isLowerCase(last)))
            return range | CharSet::range(otherCase(first), otherCase(last));
        warnOfOneCase(range, cursor_.from(begin));
        return range;
    }

    FlexFault reversedRange(std::size_t begin, char32_t last) const {
        return {cursor_.from(begin), "this range runs backwards",
                last >= 0x80 ? "a class holds bytes; write characters beyond ASCII as alternatives, as in (á|é)"
                             : "put the lower end first; for a dash itself, write \\-"};
    }

    void warnOfOneCase(const CharSet& range, Span span) {
        for (char32_t letter = 'a'; letter <= 'z'; ++letter) {
            if (range.contains(letter) == range.contains(otherCase(letter))) continue;
            diagnostics_.warning(warnings::caseRange, span, "this range holds some letters in one case only")
                .note("case is ignored only in a range from a letter to a letter of the same case")
                .fix("give the letters a range of their own");
            return;
        }
    }

    void warnOfSplitCharacters(std::string_view body, bool negated) {
        std::string narrow;
        std::vector<std::string> wide;
        std::string retyping;
        for (std::size_t at = 0; at < body.size();) {
            const std::size_t length = unicode::decode(body, at).length;
            if (length == 1) narrow += body[at];
            if (length > 1) wide.emplace_back(body.substr(at, length));
            if (length > 1 && retyping.empty()) retyping = retypingAdvice(body, at);
            at += length;
        }
        if (wide.empty()) return;
        Diagnostic& warning =
            diagnostics_.warning(warnings::splitCharacter, cursor_.from(open_),
                                 fmt::format("a class matches one byte, so it takes the {} bytes of '{}' one at a time",
                                             wide[0].size(), wide[0]));
        if (!narrow.empty()) wide.insert(wide.begin(), '[' + narrow + ']');
        warning.fix(negated ? "match such characters in an earlier rule of their own"
                            : "write (" + join(wide, "|") + ")");
        if (!retyping.empty()) warning.fix(retyping);
    }

    FlexCursor& cursor_;
    LetterCase case_;
    Diagnostics& diagnostics_;
    std::size_t open_;
};

} // namespace

char32_t readFlexByte(FlexCursor& cursor) {
    const char first = cursor.take();
    if (first != '\\' || cursor.peek() == '\n') return static_cast<unsigned char>(first);
    if (cursor.peek() >= '0' && cursor.peek() <= '7') return readByteNumber(cursor, 8, 3);
    if (cursor.take("x")) return readByteNumber(cursor, 16, 2);
    const char escaped = cursor.take();
    const std::size_t control = "abfnrtv"sv.find(escaped);
    return static_cast<unsigned char>(control == std::string_view::npos ? escaped : "\a\b\f\n\r\t\v"[control]);
}

CharSet withCases(char32_t byte, LetterCase letterCase) {
    const bool hasTwo = letterCase == LetterCase::Ignored && (isUpperCase(byte) || isLowerCase(byte));
    return hasTwo ? CharSet::of(byte) | CharSet::of(otherCase(byte)) : CharSet::of(byte);
}

CharSet readFlexClass(FlexCursor& cursor, LetterCase letterCase, Diagnostics& diagnostics) {
    CharSet members = BracketReader(cursor, letterCase, diagnostics).read();
    for (;;) {
        const bool subtracts = cursor.take("{-}");
        if (!subtracts && !cursor.take("{+}")) return members;
        if (cursor.peek() != '[') throw cursor.unexpected("after a class operator", "write a class in [ ] here");
        const CharSet operand = BracketReader(cursor, letterCase, diagnostics).read();
        members = subtracts ? members - operand : members | operand;
    }
}

} // namespace cibolo::lexgen
