#include "parsegen/read/ArrowWords.hpp"

#include "support/Contains.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

bool isLowerCase(std::string_view character) {
    return !meansEmpty(character) && unicode::toUpper(character) != character;
}

bool isCombining(char32_t code) {
    return code >= 0x300 && code < 0x370;
}

/// An arrow on a right side is a terminal, and stays as it was written.
std::string_view inWord(const Cursor& cursor) {
    return cursor.typed() == "->" ? cursor.rawText() : cursor.typed();
}

bool takeArrow(Cursor& cursor) {
    return cursor.accept("->") || cursor.accept("-->") || cursor.accept("=>") || cursor.accept("::=");
}

class ArrowLexer {
public:
    ArrowLexer(std::string_view text, const Limits& limits, Diagnostics& diagnostics)
        : text_(text), cursor_(Cursor::overVisible(text)), words_(wordBudget(limits)), diagnostics_(diagnostics) {}

    std::vector<ArrowLine> lines() {
        std::vector<ArrowLine> all;
        while (!cursor_.atEnd()) {
            if (cursor_.atBlank())
                cursor_.take();
            else if (!skipComment())
                all.push_back(line());
        }
        return all;
    }

private:
    bool skipComment() {
        const std::size_t begin = cursor_.offset();
        const bool isBlock = cursor_.accept("/*");
        if (!isBlock && !cursor_.accept("//") && !cursor_.accept("#")) return false;
        const std::string_view closer = isBlock ? "*/" : "\n";
        const std::size_t end = text_.find(closer, cursor_.offset());
        if (isBlock && end == std::string_view::npos)
            diagnostics_.error(Span{begin, begin + 2}, "this comment is never closed").fix("end it with */");
        cursor_.moveTo(end == std::string_view::npos ? text_.size() : end + closer.size());
        return true;
    }

    ArrowLine line() {
        ArrowLine words;
        awaitsArrow_ = cursor_.typed() != "|" && cursor_.typed() != "%";
        while (!cursor_.atLineEnd()) {
            if (cursor_.atBlank()) {
                cursor_.take();
                continue;
            }
            const std::size_t begin = cursor_.offset();
            words.push_back(word(!words.empty() && words.back().mention.span.end < begin));
            words.back().mention.span = {begin, cursor_.offset()};
            words_.spend(1, words.back().mention.span);
        }
        return words;
    }

    ArrowWord word(bool afterBlank) {
        if (awaitsArrow_ && takeArrow(cursor_)) {
            awaitsArrow_ = false;
            return {ArrowWord::Kind::Arrow, {"->", "->", {}}};
        }
        if (Cursor after = cursor_; afterBlank && after.accept("||") && after.atBlank()) {
            cursor_ = after;
            return {ArrowWord::Kind::Quoted, {"||", "||", {}}};
        }
        if (cursor_.accept("|")) return {ArrowWord::Kind::Bar, {"|", "|", {}}};
        if (const auto text = quoted()) return *text;
        return bare();
    }

    /// A quote with no partner before the next blank is an ordinary character.
    std::optional<ArrowWord> quoted() {
        const std::string quote(cursor_.typed());
        if (quote != "'" && quote != "\"") return std::nullopt;
        Cursor ahead = cursor_;
        std::string name;
        for (ahead.take(); name.empty() || !ahead.accept(quote); ahead.take()) {
            if (ahead.atEnd() || ahead.atBlank()) return std::nullopt;
            name += inWord(ahead);
        }
        cursor_ = ahead;
        name = unicode::composed(name);
        return ArrowWord{ArrowWord::Kind::Quoted, {name, quote + name + quote, {}}};
    }

    ArrowWord bare() {
        std::string name;
        for (; !cursor_.atEnd() && !cursor_.atBlank() && cursor_.typed() != "|"; cursor_.take()) {
            if (Cursor ahead = cursor_; awaitsArrow_ && takeArrow(ahead)) break;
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
    Budget words_;
    Diagnostics& diagnostics_;
    bool awaitsArrow_ = false;
};

} // namespace

std::vector<ArrowLine> arrowLines(std::string_view text, const Limits& limits, Diagnostics& diagnostics) {
    return ArrowLexer(text, limits, diagnostics).lines();
}

bool meansEmpty(std::string_view word) {
    constexpr std::string_view spellings[] = {"ε", "ϵ", "𝜀", "𝜖", "λ", "𝜆", "£", "epsilon", "lambda"};
    return isAmong(word, spellings);
}

bool startsWithCapital(std::string_view word) {
    const std::string_view first = word.substr(0, unicode::decode(word).length);
    return unicode::toLower(first) != first;
}

bool isSingleCapital(std::string_view word) {
    return startsWithCapital(word) &&
           word.find_first_not_of('\'', unicode::decode(word).length) == std::string_view::npos;
}

std::vector<Mention> piecesOf(std::string_view text, Span word) {
    std::vector<Mention> pieces;
    for (Cursor cursor = Cursor::overVisible(text.substr(0, word.end), word.begin); !cursor.atEnd();) {
        const std::size_t begin = cursor.offset();
        std::string name(inWord(cursor));
        const bool isCapital = startsWithCapital(name);
        const bool isRun = !isCapital && isLowerCase(name);
        const auto continues = [&] {
            return isCombining(cursor.peek()) || (isCapital && cursor.typed().starts_with('\'')) ||
                   (isRun && isLowerCase(cursor.typed()));
        };
        for (cursor.take(); !cursor.atEnd() && continues(); cursor.take()) name += cursor.typed();
        name = unicode::composed(name);
        pieces.push_back({name, name, {begin, cursor.offset()}});
    }
    return pieces;
}

} // namespace cibolo::parsegen
