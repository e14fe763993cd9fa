#include "lexgen/read/CimLexer.hpp"

#include "lexgen/read/Literals.hpp"
#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

class CimLexer {
public:
    explicit CimLexer(Reading& reading)
        : reading_(reading), cursor_(reading.source.text()),
          literals_(cursor_, reading.options.strict ? LiteralSyntax::Cim1988 : LiteralSyntax::Cim, reading) {}

    std::vector<CimToken> run() {
        for (skipSpace(); !cursor_.atEnd(); skipSpace()) {
            add(next());
            if (tokens_.size() == 2 && tokens_[0].isWord("bytes") && tokens_[1].is(';')) switchToBytes();
        }
        add({Kind::End, cursor_.spanFrom(cursor_.offset())});
        findSeparator();
        reading_.reportSuspects(cursor_);
        return std::move(tokens_);
    }

private:
    using Kind = CimToken::Kind;

    void add(CimToken token) {
        reading_.budget.spend(1, token.span);
        tokens_.push_back(std::move(token));
    }

    /// `ooo` and its like may be names as well. The separator is the first that is neither used nor defined, or
    /// failing that the first before `=`, which then starts a rule with no name.
    void findSeparator() {
        CimToken* beforeEqualsSign = nullptr;
        for (std::size_t index = 0; index + 1 < tokens_.size(); ++index) {
            CimToken& token = tokens_[index];
            if (token.kind == Kind::Separator) return;
            const std::string word = token.word.size() == 3 ? unicode::toLower(token.word) : "";
            const bool isUsed = index > 0 && tokens_[index - 1].kind == Kind::Mark && !tokens_[index - 1].is(';') &&
                                tokens_[index + 1].kind == Kind::Mark;
            if (isUsed || (word != "ooo" && word != "000" && word != "qqq")) continue;
            if (!tokens_[index + 1].is('=')) {
                token.kind = Kind::Separator;
                return;
            }
            if (!beforeEqualsSign) beforeEqualsSign = &token;
        }
        if (beforeEqualsSign) beforeEqualsSign->kind = Kind::Separator;
    }

    void switchToBytes() {
        refuseIfStrict(reading_, tokens_[0].span, "byte mode");
        reading_.spec.alphabet = Alphabet::Bytes;
        tokens_.clear();
    }

    void skipSpace() {
        for (cursor_.skipBlanks(); cursor_.accept("\n") || skipComment();) cursor_.skipBlanks();
    }

    bool skipComment() {
        const std::size_t begin = cursor_.offset();
        if (cursor_.accept("//")) {
            cursor_.skipLine();
        } else if (cursor_.accept("/*")) {
            while (!cursor_.atEnd() && !cursor_.at("*/")) cursor_.take();
            if (!cursor_.accept("*/"))
                reading_.error({begin, begin + 2}, "the comment is never closed").fix("add */ at its end");
        } else {
            return false;
        }
        reading_.budget.spend(reading_.options.strict ? 1 : 0, cursor_.spanFrom(begin));
        refuseIfStrict(reading_, cursor_.spanFrom(begin), "comments");
        return true;
    }

    CimToken next() {
        const std::size_t begin = cursor_.offset();
        CimToken token = unlocatedToken();
        token.span = cursor_.spanFrom(begin);
        std::optional<Fault> fault = literals_.takeFault();
        if (token.kind == Kind::Unknown) fault = reading_.unexpectedCharacter(token.span);
        if (fault) token.fault = std::make_unique<Fault>(std::move(*fault));
        return token;
    }

    CimToken unlocatedToken() {
        constexpr std::u32string_view marks = U"=;.|(){}*+?/^,-~:";
        constexpr std::u32string_view raisedDots = U"·•∙⋅";
        const char32_t first = cursor_.peek();
        if (unicode::startsName(first)) return {.kind = Kind::Name, .word = cursor_.takeWord()};
        if (isDigit(first)) return {.kind = Kind::Number, .word = cursor_.takeWord()};
        if (first == '"') return {.kind = Kind::String, .text = literals_.readString()};
        if (first == '\'') return {.kind = Kind::AnyCaseString, .text = literals_.readString()};
        if (first == '[') return {.kind = Kind::Class, .members = literals_.readClass()};
        if (literals_.atCategory()) return {.kind = Kind::Class, .members = literals_.readCategory()};
        if (cursor_.accept("->")) return {Kind::Arrow};
        if (cursor_.accept("####") || cursor_.accept("###") || cursor_.accept("@@@")) return {Kind::Separator};
        cursor_.take();
        if (isAmong(first, raisedDots)) return {.kind = Kind::Mark, .mark = '.'};
        return {.kind = !isAmong(first, marks) ? Kind::Unknown : Kind::Mark, .mark = first};
    }

    Reading& reading_;
    Cursor cursor_;
    LiteralReader literals_;
    std::vector<CimToken> tokens_;
};

} // namespace

std::vector<CimToken> cimTokens(Reading& reading) {
    return CimLexer(reading).run();
}

void refuseIfStrict(Reading& reading, Span span, std::string_view addition) {
    if (reading.options.strict)
        reading.error(span, fmt::format("the 1988 language has no {}", addition)).fix("leave out --strict");
}

} // namespace cibolo::lexgen
