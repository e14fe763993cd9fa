#include "lexgen/read/SetsLexer.hpp"

#include "support/Contains.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

namespace cibolo::lexgen {
namespace {

class SetsLexer {
public:
    explicit SetsLexer(Reading& reading) : reading_(reading), cursor_(reading.source.text()) {}

    std::vector<SetsToken> run() {
        std::vector<SetsToken> tokens;
        for (cursor_.skipBlanks(); !cursor_.atEnd(); cursor_.skipBlanks()) {
            const std::size_t begin = cursor_.offset();
            SetsToken token = next(begin);
            token.span = cursor_.spanFrom(begin);
            if (token.endsLine() && (tokens.empty() || tokens.back().endsLine())) continue;
            reading_.budget.spend(1, token.span);
            tokens.push_back(std::move(token));
        }
        if (!tokens.empty() && tokens.back().endsLine()) tokens.pop_back();
        const std::size_t end = tokens.empty() ? 0 : tokens.back().span.end;
        tokens.push_back({Kind::End, {end, end}});
        reading_.reportSuspects(cursor_);
        return tokens;
    }

private:
    using Kind = SetsToken::Kind;

    static SetsToken faulty(Fault fault) {
        return {.kind = Kind::Faulty, .fault = std::make_unique<Fault>(std::move(fault))};
    }

    SetsToken next(std::size_t begin) {
        constexpr std::u32string_view marks = U"=+*?|(){}.";
        const char32_t first = cursor_.peek();
        if (unicode::startsName(first)) return {.kind = Kind::Name, .word = cursor_.takeWord()};
        if (isDigit(first)) return number();
        if (first == '\'') return quotedText(begin);
        if (cursor_.accept("..")) return {Kind::TwoDots};
        cursor_.take();
        if (first == '\n') return {Kind::LineEnd};
        if (isAmong(first, marks)) return {.kind = Kind::Mark, .mark = first};
        Fault fault = reading_.unexpectedCharacter(cursor_.spanFrom(begin));
        if (first == U'…') fault.fix = "a range is written with two dots";
        if (fault.fix.empty()) fault.fix = "a character to be matched goes between apostrophes";
        return faulty(std::move(fault));
    }

    SetsToken number() {
        SetsToken token{Kind::Number};
        while (isDigit(cursor_.raw())) token.word += static_cast<char>(cursor_.take());
        return token;
    }

    /// The first character never closes the quotes, which makes ''' an apostrophe.
    SetsToken quotedText(std::size_t begin) {
        const bool pasted = cursor_.raw() != '\'';
        cursor_.accept("'");
        SetsToken token{Kind::Quoted};
        std::optional<Fault> fault;
        while (!cursor_.atLineEnd()) {
            if (!token.text.empty() && cursor_.accept("'")) return fault ? faulty(*fault) : std::move(token);
            const std::size_t at = cursor_.offset();
            const char32_t character = cursor_.take();
            reading_.budget.spend(1, cursor_.spanFrom(at));
            if (const auto typed = pasted ? plainEquivalent(character) : std::nullopt) {
                token.text.append(typed->begin(), typed->end());
                continue;
            }
            reading_.suspect(character, cursor_.spanFrom(at));
            if (!fault) fault = reading_.checkInAlphabet(character, cursor_.spanFrom(at));
            token.text += character;
        }
        return faulty({{begin, begin + 1},
                       "the quote is not closed on its line",
                       "add ' after the character; an apostrophe is '''"});
    }

    Reading& reading_;
    Cursor cursor_;
};

} // namespace

std::vector<SetsToken> setsTokens(Reading& reading) {
    return SetsLexer(reading).run();
}

} // namespace cibolo::lexgen
