#include "parsegen/read/EbnfWords.hpp"

#include "parsegen/read/EbnfCounts.hpp"
#include "parsegen/read/EbnfRanges.hpp"
#include "parsegen/read/EmptyWords.hpp"
#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

/// In bytes. A quote or a slash with no partner so near is an ordinary character.
constexpr std::size_t longestEnclosed = 200;

constexpr std::pair<std::string_view, std::string_view> fullWidthMarks[] = {
    {"（", "("}, {"）", ")"}, {"［", "["}, {"］", "]"}, {"｛", "{"}, {"｝", "}"}, {"，", ","},
    {"＝", "="}, {"：", ":"}, {"＋", "+"}, {"－", "-"}, {"＊", "*"}, {"／", "/"}};

/// Where the text's first character comes again on its line, with no backslash before it.
std::optional<std::size_t> placeOfPartner(std::string_view text) {
    for (std::size_t place = 1; place < text.size() && text[place] != '\n'; place += text[place] == '\\' ? 2U : 1U)
        if (text[place] == text[0]) return place;
    return std::nullopt;
}

class EbnfLexer {
    using enum EbnfWord::Kind;

public:
    EbnfLexer(const Layout& layout, Reading& reading)
        : layout_(layout), reading_(reading), text_(reading.text), cursor_(text_) {
        file_.sign = layout.sign;
    }

    EbnfFile run() && {
        // `E'` and `a-b` are one name only if they have a rule, so the left sides come first.
        for (const Span statement : layout_.statements)
            if (const auto head = ruleHeadAt(cursorOver(statement)))
                file_.leftSides.insert(leftSide(*head).mention.name);
        for (const Span statement : layout_.statements) readStatement(statement);
        return std::move(file_);
    }

private:
    Cursor cursorOver(Span span) const { return Cursor::overVisible(text_.substr(0, span.end), span.begin); }

    EbnfWord leftSide(const RuleHead& head) {
        Cursor cursor = cursorOver(head.name);
        if (cursor.accept("[")) {
            const std::string& name = *squareNames_.insert(cursor.takeWord()).first;
            return {Bracketed, {name, name, head.name}};
        }
        std::string name = takeBracketedName(cursor).value_or("");
        for (; !cursor.atEnd(); cursor.take())
            if (!cursor.atBlank() || !name.ends_with(' ')) name += cursor.atBlank() ? " " : cursor.typed();
        name = unicode::composed(name);
        return {head.isBracketed ? Bracketed : Name, {name, name, head.name}};
    }

    void readStatement(Span statement) {
        cursor_ = cursorOver(statement);
        if (cursor_.at("%")) {
            readWords(file_.declarations.emplace_back(), false);
            return;
        }
        if (!ruleHeadAt(cursor_))
            reading_.diagnostics
                .error(Span{statement.begin, std::min(statement.end, text_.find('\n', statement.begin))},
                       "this line starts no rule")
                .fix("write a rule as name ::= symbols | symbols");
        while (const std::optional<RuleHead> head = ruleHeadAt(cursor_)) {
            EbnfRule& rule = file_.rules.emplace_back(EbnfRule{leftSide(*head)});
            file_.leftSides.insert(rule.left.mention.name);
            cursor_.moveTo(head->end);
            readWords(rule.right, true);
        }
    }

    /// Stops where another rule starts on the same line.
    void readWords(EbnfWords& words, bool isRule) {
        bool touches = false;
        bool startsLine = false;
        while (!cursor_.atEnd()) {
            if (cursor_.atBlank()) {
                touches = false;
                startsLine = startsLine || cursor_.atLineEnd();
                cursor_.take();
                continue;
            }
            if (isRule && !words.empty() && (words.back().isMark(";") || words.back().isMark("."))) {
                const std::optional<RuleHead> head = ruleHeadAt(cursor_);
                if (head && head->sign == file_.sign) return;
            }
            const std::size_t begin = cursor_.offset();
            // Some start each alternative's line with the rule's sign again.
            Cursor afterSign = cursor_;
            const bool repeatsSign = isRule && startsLine && takeRuleSign(afterSign) == file_.sign;
            if (repeatsSign) cursor_ = afterSign;
            EbnfWord word = repeatsSign ? make(Bar, "|") : nextWord(words.empty() ? nullptr : &words.back(), touches);
            word.mention.span = cursor_.spanFrom(begin);
            word.touchesPrevious = std::exchange(touches, true);
            word.startsLine = std::exchange(startsLine, false);
            reading_.words.spend(1 + word.members.size(), word.mention.span);
            words.push_back(std::move(word));
        }
    }

    static EbnfWord make(EbnfWord::Kind kind, std::string_view name) {
        return {kind, {std::string(name), std::string(name), {}}};
    }

    EbnfWord nextWord(const EbnfWord* previous, bool touches) {
        const bool followsSymbol = previous && (previous->isSymbol() || contains(")]}*+?", previous->mention.name));
        if (auto word = bracketed()) return *word;
        if (auto word = bracketedSign()) return *word;
        if (auto word = quoted()) return *word;
        if (auto word = rawString()) return *word;
        if (auto word = takeCharacterClass(cursor_, file_.leftSides)) return *word;
        if (touches && previous && (previous->isSymbol() || previous->isMark(")")))
            if (const std::string_view count = takeCount(cursor_); !count.empty()) return make(Mark, count);
        if (auto word = described(followsSymbol, touches)) return *word;
        if (unicode::continuesName(cursor_.peek())) return name("");
        for (const std::string_view prefix : {"%", "\\", "#", "$"}) {
            Cursor after = cursor_;
            if (!after.accept(prefix) || !unicode::startsName(after.peek()) || (touches && followsSymbol)) continue;
            cursor_ = after;
            return name(prefix);
        }
        return mark(touches);
    }

    std::optional<EbnfWord> bracketed() {
        if (Cursor after = cursor_; !squareNames_.empty() && after.accept("[")) {
            const std::string name = after.takeWord();
            if (!squareNames_.contains(name) || !after.accept("]")) return std::nullopt;
            cursor_ = after;
            return make(Bracketed, name);
        }
        Cursor ahead = cursor_;
        const bool startsWithBlank = Cursor(cursor_).accept("< ");
        std::optional<std::string> name = takeBracketedName(ahead);
        // In `a < b > c` the brackets are operators.
        if (!name || (startsWithBlank && !file_.leftSides.contains(*name))) return std::nullopt;
        cursor_ = ahead;
        takePrimes(*name);
        return make(Bracketed, *name);
    }

    /// Some put every terminal in angle brackets: `<(>`, `<<=>`.
    std::optional<EbnfWord> bracketedSign() {
        if (!bracketsSigns_ || !cursor_.rest().starts_with('<')) return std::nullopt;
        const std::string_view near = cursor_.rest().substr(0, sizeof "<<<=>");
        const std::size_t end = near.substr(0, near.find_first_of(" \t\n")).rfind('>');
        if (end == std::string_view::npos || end < 2) return std::nullopt;
        cursor_.moveTo(cursor_.offset() + end + 1);
        const std::string sign(near.substr(1, end - 1));
        return EbnfWord{Quoted, {sign, quotedSpelling(sign), {}}};
    }

    void takePrimes(std::string& name) {
        // In TE', the prime is E's.
        const auto isPrimed = [&] {
            return file_.leftSides.contains(name + '\'') || file_.leftSides.contains({name.back(), '\''});
        };
        for (; cursor_.at("'") && isPrimed(); cursor_.take()) name += '\'';
    }

    /// `KEYWORD:if` is one token, and `file.in` is one name if it has a rule.
    void takeSecondPart(std::string& name) {
        Cursor ahead = cursor_;
        const std::string sign(ahead.typed());
        if (!ahead.accept(":") && !ahead.accept(".")) return;
        const std::string second = ahead.takeWord();
        const bool isKeyword =
            sign == ":" && unicode::toUpper(name).starts_with("KEY") && !file_.leftSides.contains(name);
        if (second.empty() || (!isKeyword && !file_.leftSides.contains(name + sign + second))) return;
        name += sign + second;
        cursor_ = ahead;
    }

    EbnfWord name(std::string_view prefix) {
        std::string name = std::string(prefix) + cursor_.takeWord();
        for (Cursor ahead = cursor_; ahead.accept("-");) {
            const std::string next = ahead.takeWord();
            const bool isRange = unicode::length(name) == 1 && unicode::length(next) == 1;
            const bool isMinus = file_.leftSides.contains(name) && file_.leftSides.contains(next) && !ahead.at("-");
            if (next.empty() || ((isRange || isMinus) && !file_.leftSides.contains(name + '-' + next))) break;
            name += '-' + next;
            cursor_ = ahead;
        }
        takePrimes(name);
        takeSecondPart(name);
        if (const std::optional<std::string> character = characterOfCode(name))
            return {Quoted, {*character, quotedSpelling(*character), {}}};
        const bool isEscape = prefix == "\\" && emptinessOf(name, reading_.options) == Emptiness::Never;
        return make(isEscape ? Pattern : Name, name);
    }

    /// Inside straight quotes every character is itself. Curly quotes show that their content was retyped too.
    std::optional<EbnfWord> quoted() {
        const std::string quote(cursor_.typed());
        if (!isAmong(quote, {"\"", "'", "`"}) || cursor_.offset() == closingTerminal_) return std::nullopt;
        const bool isPasted = cursor_.rawText() != quote;
        Cursor inside(text_, cursor_.offset() + cursor_.rawText().size());
        const auto atQuote = [&] { return (isPasted ? inside.typed() : inside.rawText()) == quote; };
        const auto take = [&] {
            const std::string_view character = isPasted ? inside.typed() : inside.rawText();
            inside.take();
            return character;
        };
        std::string text;
        if (inside.at(quote + quote)) text = take();
        while (!atQuote()) {
            if (inside.atLineEnd() || text.size() > longestEnclosed) return std::nullopt;
            // Many files have no escapes, and write a backslash as "\".
            const bool isLoneBackslash = text.empty() && inside.at('\\' + quote) && !inside.at('\\' + quote + quote);
            const std::string_view character = take();
            text += character == "\\" && !isLoneBackslash && !inside.atLineEnd() ? unescaped(take()) : character;
        }
        // In `" <letters> "` the quotes are terminals.
        for (Cursor content(text); !content.atEnd(); content.take()) {
            if (Cursor ahead = content; !file_.leftSides.contains(takeBracketedName(ahead).value_or(""))) continue;
            closingTerminal_ = inside.offset();
            return std::nullopt;
        }
        inside.take();
        cursor_.moveTo(inside.offset());
        if (text.empty()) return make(Empty, "ε");
        const bool isCode = text.starts_with("\\u") || text.starts_with("\\x");
        if (isCode) text = characterOfCode("#x" + text.substr(2)).value_or(text);
        text = unicode::composed(text);
        return EbnfWord{Quoted, {text, quotedSpelling(text), {}}};
    }

    /// `r"[0-9]+"` is a regular expression, as in Python.
    std::optional<EbnfWord> rawString() {
        if (!cursor_.at("r\"") || file_.leftSides.contains("r")) return std::nullopt;
        const std::string_view rest = cursor_.rest().substr(1, longestEnclosed);
        const std::optional<std::size_t> end = placeOfPartner(rest);
        if (!end || rest.substr(0, *end).find_first_of("[\\.") == std::string_view::npos) return std::nullopt;
        cursor_.moveTo(cursor_.offset() + *end + 2);
        return make(Pattern, 'r' + std::string(rest.substr(0, *end + 1)));
    }

    /// ISO's `? any text ?`, or a regular expression between slashes.
    std::optional<EbnfWord> described(bool followsSymbol, bool touches) {
        if (!touches && (cursor_.at(".*") || cursor_.at(".+")) && cursor_.accept(".")) return make(Pattern, ".");
        const bool isText = cursor_.at("?") && !followsSymbol;
        if (!isText && (!cursor_.at("/") || cursor_.at("/ ") || (touches && followsSymbol))) return std::nullopt;
        const std::string_view rest = cursor_.rest().substr(0, longestEnclosed);
        const std::optional<std::size_t> end = placeOfPartner(rest);
        if (!end) return std::nullopt;
        const std::string_view content = rest.substr(1, *end - 1);
        const bool isDescription =
            isText ? !contains(content, '|') && unicode::startsName(unicode::decode(trim(content)).code)
                   : content.find_first_of("[\\") != std::string_view::npos && !content.ends_with(' ');
        if (!isDescription) return std::nullopt;
        cursor_.moveTo(cursor_.offset() + *end + 1);
        return make(Pattern, rest.substr(0, *end + 1));
    }

    EbnfWord mark(bool touches) {
        if (Cursor after = cursor_;
            !touches && after.accept("||") && (after.atBlank() || after.atEnd() || after.at("<"))) {
            cursor_ = after;
            return make(Mark, "||");
        }
        if (cursor_.accept("|")) return make(Bar, "|");
        for (const std::string_view dots : {"......", "....", "...", "..", ". . ."})
            if (cursor_.accept(dots)) return make(Mark, dots == ". . ." ? "..." : dots);
        for (const auto& [wide, plain] : fullWidthMarks)
            if (cursor_.accept(wide)) return make(Mark, plain);

        Cursor afterOperator = cursor_;
        const std::string_view text = takeUsualOperator(afterOperator);
        const std::size_t begin = cursor_.offset();
        const std::string_view first = cursor_.typed();
        if (const char32_t code = cursor_.take(); code < U' ' || code == 0xFFFD)
            reading_.diagnostics
                .error(cursor_.spanFrom(begin),
                       fmt::format("{} cannot be part of a symbol", describeCharacter(text_, begin)))
                .fix(retypingAdvice(text_, begin));
        // In `<a><<b>`, the second `<` starts a name.
        if (Cursor ahead = cursor_; text.empty() || takeBracketedName(ahead)) return make(Mark, first);
        cursor_ = afterOperator;
        return make(Mark, text);
    }

    const Layout& layout_;
    Reading& reading_;
    std::string_view text_;
    Cursor cursor_;
    EbnfFile file_;
    std::size_t closingTerminal_ = std::string::npos; ///< where a quote stands that is a terminal
    bool bracketsSigns_ = contains(text_, " <(> ") || contains(text_, " <;>") || contains(text_, " <,> ");
    std::set<std::string> squareNames_; ///< the left sides that are written [name]
};

} // namespace

EbnfFile ebnfWords(const Layout& layout, Reading& reading) {
    return EbnfLexer(layout, reading).run();
}

} // namespace cibolo::parsegen
