#include "parsegen/yacc/read/Lexer.hpp"

#include "parsegen/yacc/read/CodeScanner.hpp"
#include "parsegen/yacc/read/Literals.hpp"
#include "parsegen/yacc/read/Warnings.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

namespace cibolo::parsegen::yacc {
namespace {

class Lexer {
public:
    Lexer(const Source& source, Diagnostics& diagnostics) : text_(source.text()), diagnostics_(diagnostics) {}

    std::vector<Word> run() {
        words_.reserve(std::min<std::size_t>(text_.size() / 8, 100'000)); // a Word is slow to move
        for (skipBlanks(); offset_ < text_.size(); skipBlanks()) readWord();
        const std::size_t end = words_.empty() ? 0 : words_.back().span.end;
        words_.push_back({.kind = Word::Kind::End, .span = {end, end}, .isCutShort = cutShort_});
        return std::move(words_);
    }

private:
    /// Outside users' code, a character counts as it was typed.
    Cursor here() const { return Cursor(text_, offset_); }

    bool ahead(std::string_view start) const { return text_.substr(offset_).starts_with(start); }
    std::size_t endOfLine() const { return std::min(text_.find('\n', offset_), text_.size()); }

    Word& add(Word::Kind kind, std::size_t end, std::string text = {}) {
        words_.push_back({kind, {offset_, end}, std::move(text)});
        offset_ = end;
        return words_.back();
    }

    void neverClosed(std::string_view opening, std::string_view closing) {
        diagnostics_.error(Span{offset_, offset_ + opening.size()}, fmt::format("this '{}' is never closed", opening))
            .fix(fmt::format("add the missing '{}'", closing));
        offset_ = text_.size();
        cutShort_ = true;
    }

    void skipBlanks() {
        while (offset_ < text_.size()) {
            if (const Cursor next = here(); next.atBlank() || next.atInvisible()) {
                offset_ += next.rawText().size();
            } else if (ahead("//") || (ahead("#line ") && (offset_ == 0 || text_[offset_ - 1] == '\n'))) {
                offset_ = endOfLine();
            } else if (!ahead("/*")) {
                return;
            } else if (const std::size_t close = text_.find("*/", offset_ + 2); close != std::string_view::npos) {
                offset_ = close + 2;
            } else {
                neverClosed("/*", "*/");
            }
        }
    }

    void readWord() {
        const Cursor next = here();
        const char32_t code = next.peek();
        const std::size_t length = next.rawText().size();
        switch (code) {
        case ':': add(Word::Kind::Colon, offset_ + length); return;
        case '|': add(Word::Kind::Bar, offset_ + length); return;
        case ';': add(Word::Kind::Semicolon, offset_ + length); return;
        case '=': add(Word::Kind::Equals, offset_ + length); return;
        case '\'':
        case '"': return readLiteral();
        case '%': return readPercent();
        case '{': return readBraces();
        case '[': return readLabel();
        case ',':
            diagnostics_.warning(otherWarning, Span{offset_, offset_ + 1}, "stray ',' treated as white space");
            offset_ += length;
            return;
        default: break;
        }
        if (ahead("<")) return readTag();
        if (isDigit(code)) return readNumber();
        if (ahead("_(\"")) return readTranslatable();
        if (code != '.' && !unicode::startsName(code)) return refuseCharacter();
        auto [name, end] = nameAt(offset_);
        add(Word::Kind::Name, end, std::move(name));
    }

    std::pair<std::string, std::size_t> nameAt(std::size_t offset) const {
        std::string name;
        for (Cursor next(text_, offset);; next.take()) {
            const bool isDash = next.peek() == '-' && !next.at("->");
            if (next.atEnd() || !(unicode::continuesName(next.raw()) || next.peek() == '.' || isDash))
                return {unicode::composed(name), next.offset()};
            name += legacyToUtf8(next.typed());
        }
    }

    void refuseCharacter() {
        Cursor next = here();
        if (ahead("->") || next.typed() == "->") {
            next.accept("->");
            const Span arrow = add(Word::Kind::Colon, next.offset()).span;
            diagnostics_.error(arrow, "a yacc rule has no arrow").fix("write ':' instead");
            return;
        }
        std::string fix = retypingAdvice(text_, offset_);
        if (ahead("#"))
            fix = "put C code between %{ and %}";
        else if (next.peek() > ' ' && next.peek() < 0x7F && next.peek() != '}')
            fix = fmt::format("as a token, write it {}", characterSpelling(next.typed().front()));
        const std::string found = describeCharacter(legacyToUtf8(next.rawText()), 0);
        next.take();
        diagnostics_.error(next.spanFrom(offset_), "unexpected character " + found).fix(fix);
        offset_ = ahead("#") ? endOfLine() : next.offset();
    }

    void readNumber() {
        const bool isHex = ahead("0x") || ahead("0X");
        std::size_t end = offset_;
        while (end < text_.size() && isCWordByte(text_[end])) ++end;
        std::int32_t value = 0;
        const auto [stop, error] =
            std::from_chars(text_.data() + offset_ + (isHex ? 2 : 0), text_.data() + end, value, isHex ? 16 : 10);
        if (stop != text_.data() + end)
            diagnostics_.error(Span{offset_, end}, "a name cannot start with a digit");
        else if (error != std::errc())
            diagnostics_.error(Span{offset_, end}, "this number is too large");
        add(Word::Kind::Number, end, std::to_string(value));
    }

    /// A typed quote is closed only by a typed one, so that a curly one can be a literal's content.
    void readLiteral() {
        Cursor next = here();
        const char32_t quote = next.peek();
        const bool pasted = next.take() != quote;
        const std::size_t begin = next.offset();
        while (!next.atLineEnd() && (pasted ? next.peek() : next.raw()) != quote)
            if (next.take() == '\\' && !next.atLineEnd()) next.take();
        if (next.atLineEnd()) {
            diagnostics_.error(Span{offset_, begin}, "this quote is not closed on its line");
            offset_ = endOfLine();
            return;
        }
        const std::string inside(text_.substr(begin, next.offset() - begin));
        next.take();
        Word& word = add(Word::Kind::String, next.offset(), '"' + inside + '"');
        const auto bytes = decodeEscapes(inside);
        if (!bytes)
            diagnostics_.error(word.span, "this literal has an escape that is unknown, zero or above 255")
                .fix(inside == "\\0" ? "the end of the input is YYEOF" : "");
        word.bytes = bytes.value_or("?");
        if (quote == '\'') makeCharacter(word);
    }

    void makeCharacter(Word& word) {
        if (word.bytes.size() != 1) {
            diagnostics_
                .error(word.span, fmt::format("a character token is one byte, but this is {}", word.bytes.size()))
                .fix(word.bytes.empty() ? "" : fmt::format("give it a name: %token NAME {}", word.text));
            word.bytes = "?";
        }
        word.kind = Word::Kind::Character;
        word.text = characterSpelling(word.bytes.front());
    }

    void readTranslatable() {
        const std::size_t count = words_.size();
        offset_ += 2;
        readLiteral();
        if (words_.size() == count) return;
        words_.back().translatable = true;
        if (ahead(")"))
            ++offset_;
        else
            diagnostics_.error(Span{offset_, offset_}, "expected ')' after the string in '_('");
    }

    void readPercent() {
        if (ahead("%%")) return readSeparator();
        if (ahead("%{")) return readPrologue();
        const auto [name, end] = ahead("%?") ? std::pair(std::string("?"), offset_ + 2) : nameAt(offset_ + 1);
        if (!name.empty()) {
            add(Word::Kind::Directive, end, '%' + replaceAll(name, "_", "-"));
        } else if (ahead("%}")) {
            diagnostics_.error(Span{offset_, offset_ + 2}, "this '%}' has no '%{' before it");
            offset_ += 2;
        } else {
            refuseCharacter();
        }
    }

    void readSeparator() {
        if (inRules_) {
            offset_ += 2;
            add(Word::Kind::Epilogue, text_.size());
        } else {
            add(Word::Kind::Separator, offset_ + 2);
            inRules_ = true;
        }
    }

    void readPrologue() {
        const auto close = endOfPrologue(text_, offset_ + 2);
        if (!close) return neverClosed("%{", "%}");
        offset_ += 2;
        add(Word::Kind::Prologue, *close);
        offset_ += 2;
    }

    void readBraces() {
        const auto end = endOfBraces(text_, offset_);
        if (!end) return neverClosed("{", "}");
        add(Word::Kind::Braces, *end);
    }

    void readTag() {
        const auto end = endOfTag(text_, offset_);
        if (!end) return refuseCharacter();
        add(Word::Kind::Tag, *end, std::string(trim(text_.substr(offset_ + 1, *end - offset_ - 2))));
    }

    void readLabel() {
        auto [name, end] = nameAt(std::min(text_.find_first_not_of(" \t", offset_ + 1), text_.size()));
        end = std::min(text_.find_first_not_of(" \t", end), text_.size());
        if (name.empty() || text_.substr(end, 1) != "]") return refuseCharacter();
        add(Word::Kind::Label, end + 1, std::move(name));
    }

    std::string_view text_;
    Diagnostics& diagnostics_;
    std::vector<Word> words_;
    std::size_t offset_ = 0;
    bool inRules_ = false;
    bool cutShort_ = false;
};

} // namespace

Words::Words(const Source& source, Diagnostics& diagnostics)
    : TokenStream(Lexer(source, diagnostics).run()), source_(source), diagnostics_(diagnostics) {}

bool Words::atRule() const {
    return at(Word::Kind::Name) && peek(peek(1).kind == Word::Kind::Label ? 2 : 1).kind == Word::Kind::Colon;
}

bool Words::atSymbol() const {
    return (at(Word::Kind::Name) && !atRule()) || at(Word::Kind::Character) || at(Word::Kind::String);
}

Diagnostic& Words::expected(std::string_view wanted) {
    const Word& word = peek();
    std::string found = fmt::format("'{}'", source_.text(word.span));
    if (at(Word::Kind::Character) || at(Word::Kind::String)) found = word.text;
    if (at(Word::Kind::Braces) || at(Word::Kind::Prologue)) found = "code";
    if (at(Word::Kind::Epilogue)) found = "'%%'";
    if (at(Word::Kind::End)) found = "the end of the file";
    return diagnostics_.error(word.span, fmt::format("expected {}, not {}", wanted, found));
}

} // namespace cibolo::parsegen::yacc
