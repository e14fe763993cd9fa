#include "parsegen/read/ArrowWords.hpp"

#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/RuleHead.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

bool takeArrow(Cursor& cursor) {
    Cursor ahead = cursor;
    const bool isArrow = isUnmistakable(takeRuleSign(ahead).value_or(RuleSign::Colon));
    if (isArrow && !cursor.accept("::=")) cursor = ahead; // in `A ::==`, the last `=` is a terminal
    return isArrow;
}

bool endsWord(const Cursor& cursor) {
    return cursor.atEnd() || cursor.atBlank() || cursor.typed() == "|";
}

/// In bytes, for a quoted terminal that holds a blank.
constexpr std::size_t longestPhrase = 60;

class ArrowLexer {
public:
    ArrowLexer(Span statement, Reading& reading)
        : text_(reading.text), cursor_(Cursor::overVisible(text_.substr(0, statement.end), statement.begin)),
          words_(reading.words), diagnostics_(reading.diagnostics) {}

    ArrowWords words() {
        ArrowWords words;
        awaitsArrow_ = cursor_.typed() != "|" && cursor_.typed() != "%";
        bool startsLine = false;
        while (!cursor_.atEnd()) {
            if (cursor_.atBlank()) {
                startsLine = startsLine || cursor_.atLineEnd();
                cursor_.take();
                continue;
            }
            const std::size_t begin = cursor_.offset();
            if (startsLine && !awaitsArrow_ && takeArrow(cursor_))
                words.push_back({ArrowWord::Kind::Bar, {"|", "|", {}}});
            else
                words.push_back(word(!startsLine && !words.empty() && words.back().mention.span.end < begin));
            words.back().mention.span = cursor_.spanFrom(begin);
            words_.spend(1, words.back().mention.span);
            startsLine = false;
        }
        return words;
    }

private:
    ArrowWord word(bool afterBlank) {
        if (awaitsArrow_ && takeArrow(cursor_)) {
            awaitsArrow_ = false;
            return {ArrowWord::Kind::Arrow, {"->", "->", {}}};
        }
        if (Cursor after = cursor_; afterBlank && after.accept("||") && (after.atBlank() || after.atEnd())) {
            cursor_ = after;
            return {ArrowWord::Kind::Quoted, {"||", "||", {}}};
        }
        if (cursor_.accept("|")) return {ArrowWord::Kind::Bar, {"|", "|", {}}};
        if (const auto text = quoted()) return *text;
        return bare();
    }

    /// A quote with no partner is an ordinary character. So is one that stands apart, as in `" letters "`.
    std::optional<ArrowWord> quoted() {
        const std::string quote(cursor_.typed());
        if (quote != "'" && quote != "\"") return std::nullopt;
        Cursor ahead = cursor_;
        if (Cursor after = ahead; after.accept(quote + quote) && endsWord(after)) return std::nullopt;
        std::string name;
        bool hasBlank = false;
        for (ahead.take(); name.empty() || !ahead.accept(quote); ahead.take()) {
            hasBlank = hasBlank || ahead.atBlank();
            if (ahead.atLineEnd() || (hasBlank && (ahead.at("|") || name.size() > longestPhrase))) return std::nullopt;
            name += inWord(ahead);
        }
        const bool isPhrase = trim(name) == name || (name == " " && quote == "'");
        if (hasBlank && (!isPhrase || !endsWord(ahead))) return std::nullopt;
        cursor_ = ahead;
        name = unicode::composed(name);
        return ArrowWord{ArrowWord::Kind::Quoted, {name, quote + name + quote, {}}};
    }

    /// Whether a quoted sign comes next, as after the name in `'('list')'`. A prime is followed by no such thing.
    bool atQuotedSign() const {
        Cursor ahead = cursor_;
        const std::string_view quote = ahead.typed();
        if (quote != "'" && quote != "\"") return false;
        ahead.take();
        if (endsWord(ahead) || ahead.at(quote) || unicode::continuesName(ahead.peek())) return false;
        ahead.take();
        return ahead.at(quote);
    }

    ArrowWord bare() {
        std::string name;
        for (; !endsWord(cursor_); cursor_.take()) {
            if (Cursor ahead = cursor_; awaitsArrow_ && takeArrow(ahead)) break;
            if (!name.empty() && !awaitsArrow_ && atQuotedSign()) break;
            if (const char32_t code = cursor_.peek(); code < U' ' || code == 0xFFFD) reportStray();
            name += inWord(cursor_);
        }
        name = unicode::composed(name);
        return {ArrowWord::Kind::Bare, {name, name, {}}};
    }

    void reportStray() {
        const Span span{cursor_.offset(), cursor_.offset() + cursor_.rawText().size()};
        words_.spend(1, span);
        diagnostics_.error(span, fmt::format("{} cannot be part of a symbol", describeCharacter(text_, span.begin)))
            .fix(retypingAdvice(text_, span.begin));
    }

    std::string_view text_;
    Cursor cursor_;
    Budget& words_;
    Diagnostics& diagnostics_;
    bool awaitsArrow_ = false;
};

} // namespace

ArrowWords arrowWords(Span statement, Reading& reading) {
    return ArrowLexer(statement, reading).words();
}

} // namespace cibolo::parsegen
