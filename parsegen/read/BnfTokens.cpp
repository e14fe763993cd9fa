#include "parsegen/read/BnfTokens.hpp"

#include "parsegen/read/CppText.hpp"
#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

using TokenKind = BnfToken::Kind;

constexpr std::pair<std::string_view, TokenKind> bnfPunctuation[] = {
    {"::=", TokenKind::Produces}, {"|", TokenKind::Bar},       {";", TokenKind::Semicolon}, {"(", TokenKind::Open},
    {")", TokenKind::Close},      {"**", TokenKind::Operator}, {"++", TokenKind::Operator}, {"*", TokenKind::Operator},
    {"+", TokenKind::Operator},   {"?", TokenKind::Operator}};

bool isName(std::string_view word) {
    return !word.empty() && unicode::startsName(unicode::decode(word).code);
}

class BnfLexer {
public:
    BnfLexer(std::string_view text, const Limits& limits, Diagnostics& diagnostics)
        : text_(text), cursor_(Cursor::overVisible(text)), words_(wordBudget(limits)), diagnostics_(diagnostics) {}

    std::vector<BnfToken> tokens() && {
        for (skipBlanks(); !cursor_.atEnd(); skipBlanks()) {
            begin_ = cursor_.offset();
            tokens_.push_back(token());
            const bool makesRules =
                tokens_.back().kind == TokenKind::Operator || tokens_.back().kind == TokenKind::Open;
            words_.spend(makesRules ? wordsPerHelper : 1, soFar());
        }
        tokens_.push_back({TokenKind::End, {"", "", {text_.size(), text_.size()}}});
        return std::move(tokens_);
    }

private:
    Span soFar() const { return {begin_, cursor_.offset()}; }
    BnfToken make(TokenKind kind, const std::string& name) const { return {kind, {name, name, soFar()}}; }

    BnfToken fault(const std::string& message, const std::string& fix) {
        diagnostics_.error(soFar(), message).fix(fix);
        return make(TokenKind::Faulty, "");
    }

    void skipBlanks() {
        while (true) {
            begin_ = cursor_.offset();
            if (cursor_.atBlank()) {
                cursor_.take();
            } else if (cursor_.accept("//")) {
                cursor_.skipLine();
            } else if (cursor_.accept("/*")) {
                const Span opener = soFar();
                while (!cursor_.atEnd() && !cursor_.at("*/")) cursor_.take();
                if (!cursor_.accept("*/"))
                    diagnostics_.error(opener, "this comment is never closed").fix("end it with */");
            } else {
                return;
            }
        }
    }

    BnfToken token() {
        if (cursor_.typed() == "{") return code();
        if (!tokens_.empty() && tokens_.back().mention.spelling == "%context") return contextType();
        for (const auto& [text, kind] : bnfPunctuation)
            if (cursor_.accept(text)) return make(kind, std::string(text));
        if (unicode::continuesName(cursor_.peek())) return word();
        if (cursor_.accept("<")) return bracketed(">", TokenKind::Terminal);
        if (cursor_.accept("[")) return bracketed("]", TokenKind::Binding);
        if (cursor_.typed() == "\"" || cursor_.typed() == "'") return literal();
        if (cursor_.accept("%")) return directive();
        if (const auto found = afterLeftSide()) return *found;
        if (cursor_.accept("->") || cursor_.accept("→")) return label();
        return stray();
    }

    BnfToken word() {
        std::string name = cursor_.takeWord();
        if (name.find_first_not_of("0123456789") == std::string::npos) return make(TokenKind::Number, name);
        if (!isName(name))
            return fault(fmt::format("'{}' is not a name", name), "start a name with a letter or an underscore");
        for (; cursor_.typed().starts_with('\''); cursor_.take()) name += cursor_.typed();
        return make(TokenKind::Name, name);
    }

    BnfToken directive() {
        std::string name = '%' + cursor_.takeWord();
        while (name != "%" && cursor_.accept("-")) name += '-' + cursor_.takeWord();
        if (name != "%") return make(TokenKind::Directive, name);
        cursor_.moveTo(begin_);
        return stray();
    }

    BnfToken label() {
        const Cursor afterArrow = cursor_;
        while (cursor_.atBlank()) cursor_.take();
        const std::string name = cursor_.takeWord();
        if (isName(name)) return make(TokenKind::Label, name);
        cursor_ = afterArrow;
        return fault("this arrow has no label after it", "for a terminal, put it in quotes: \"->\"");
    }

    BnfToken bracketed(std::string_view closer, TokenKind kind) {
        const std::string name = cursor_.takeWord();
        const bool isTerminal = kind == TokenKind::Terminal;
        if (isName(name) && cursor_.accept(closer))
            return {kind, {name, isTerminal ? '<' + name + '>' : name, soFar()}};

        Cursor ahead = cursor_;
        while (!ahead.atEnd() && !contains("\n<>[]", ahead.typed())) ahead.take();
        if (!ahead.accept(closer))
            return fault(fmt::format("this '{}' is never closed", isTerminal ? '<' : '['),
                         isName(name) ? fmt::format("put {} after {}", closer, name)
                                      : "for the character itself, put it in quotes");
        cursor_ = ahead;
        if (isTerminal)
            return fault("a terminal's name has only letters, digits and underscores, and starts with no digit",
                         "for any other text, use quotes: \"+\"");
        return fault("square brackets hold one name, for the symbol before them",
                     "for an optional part, write ( ... )?");
    }

    /// Inside straight quotes every character is itself. Curly quotes show that their content was retyped too.
    BnfToken literal() {
        const std::string quote(cursor_.typed());
        const bool pasted = cursor_.rawText() != quote;
        std::string text;
        Cursor inside(text_, cursor_.offset() + cursor_.rawText().size());
        const auto next = [&] {
            const std::string_view character = pasted ? inside.typed() : inside.rawText();
            inside.take();
            return character;
        };
        for (std::string_view character = next(); character != quote; character = next()) {
            if (character.ends_with('\n') || inside.atEnd()) {
                // The rest of the line will be read again.
                words_.spend((inside.offset() - begin_) / 32, soFar());
                return unclosedLiteral(quote);
            }
            text += character == "\\" && !inside.atLineEnd() ? unescaped(next()) : character;
        }
        cursor_.moveTo(inside.offset());
        if (text.empty())
            return fault("a terminal cannot be empty", "for the empty string, leave the alternative empty");
        text = unicode::composed(text);
        return {TokenKind::Terminal, {text, quotedSpelling(text, quote), soFar()}};
    }

    BnfToken unclosedLiteral(const std::string& quote) {
        std::string fix = fmt::format("end it with {} on this line", quote);
        for (cursor_.take(); !cursor_.atEnd() && !cursor_.atBlank() && cursor_.typed() != ";"; cursor_.take())
            if (cursor_.typed() == quote)
                fix = fmt::format("it ends in {}; {}", describeCharacter(text_, cursor_.offset()),
                                  retypingAdvice(text_, cursor_.offset()));
        return fault("this text is never closed", fix);
    }

    BnfToken code() {
        const Span opener{begin_, begin_ + 1};
        if (const std::optional<Code> block = readBlock(text_, begin_)) {
            cursor_.moveTo(block->span.end + 1);
            return {TokenKind::Code, {block->text, "{", block->span}};
        }
        cursor_.moveTo(text_.size());
        diagnostics_.error(opener, "this '{' is never closed")
            .fix("end the code with }; for the character itself, write \"{\"");
        return make(TokenKind::Faulty, "");
    }

    /// The text from here to `::=`, the end of the line, or a character that no type has.
    BnfToken typeText() {
        cursor_.skipBlanks();
        begin_ = cursor_.offset();
        std::string text;
        const auto ends = [&] {
            return cursor_.atLineEnd() || cursor_.at("::=") || cursor_.at("//") || cursor_.at("/*") ||
                   contains(";|{\"=", cursor_.typed());
        };
        for (; !ends(); cursor_.take()) text += cursor_.typed();
        words_.spend(text.size() / 32, soFar());
        return make(TokenKind::Type, std::string(trim(text)));
    }

    BnfToken contextType() {
        BnfToken type = typeText();
        if (!type.mention.name.empty()) return type;
        cursor_.take();
        return make(TokenKind::Faulty, "");
    }

    /// `: type`, or another notation's sign in place of `::=`.
    std::optional<BnfToken> afterLeftSide() {
        if (tokens_.empty() || tokens_.back().kind != TokenKind::Name) return std::nullopt;
        const Cursor before = cursor_;
        if (cursor_.accept(":")) {
            const BnfToken type = typeText();
            while (cursor_.atBlank()) cursor_.take();
            if (!type.mention.name.empty() && cursor_.at("::=")) return type;
            cursor_ = before;
            begin_ = cursor_.offset();
        }
        const TokenKind earlier = tokens_.size() < 2 ? TokenKind::Semicolon : tokens_[tokens_.size() - 2].kind;
        if (earlier != TokenKind::Semicolon) return std::nullopt;
        for (const std::string_view sign : {":=", "::", ":", "->", "="}) {
            if (!cursor_.accept(sign)) continue;
            diagnostics_.error(soFar(), fmt::format("expected '::=', not '{}'", sign)).fix("write ::= instead");
            return make(TokenKind::Produces, "::=");
        }
        return std::nullopt;
    }

    BnfToken stray() {
        const std::string character(cursor_.typed());
        const bool canQuote = cursor_.peek() > U' ' && cursor_.peek() != 0xFFFD;
        const std::string fix = canQuote
                                    ? fmt::format("for a terminal, put it in quotes: {}", quotedSpelling(character))
                                    : retypingAdvice(text_, begin_);
        while (cursor_.typed() == character) cursor_.take();
        return fault(fmt::format("unexpected {}", describeCharacter(text_, begin_)), fix);
    }

    std::string_view text_;
    Cursor cursor_;
    Budget words_;
    Diagnostics& diagnostics_;
    std::size_t begin_ = 0;
    std::vector<BnfToken> tokens_;
};

} // namespace

std::vector<BnfToken> bnfTokens(std::string_view text, const Limits& limits, Diagnostics& diagnostics) {
    return BnfLexer(text, limits, diagnostics).tokens();
}

} // namespace cibolo::parsegen
