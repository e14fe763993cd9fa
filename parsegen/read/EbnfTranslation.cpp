#include "parsegen/read/EbnfTranslation.hpp"

#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

class Translator {
    using From = EbnfWord::Kind;
    using To = BnfToken::Kind;

public:
    Translator(const EbnfFile& file, bool quotesTerminals, Reading& reading)
        : file_(file), quotesTerminals_(quotesTerminals), reading_(reading) {}

    std::vector<BnfToken> run() && {
        if (std::optional<Mention> start = reading_.header.start) {
            Cursor cursor(start->spelling);
            start->name = takeBracketedName(cursor).value_or(start->name);
            add(To::Directive, "%start", start->span);
            tokens_.push_back({To::Name, *start});
        }
        for (const EbnfWords& words : file_.declarations) addDeclaration(words);
        for (const EbnfRule& rule : file_.rules) addRule(rule);
        add(To::End, "", {reading_.text.size(), reading_.text.size()});
        return std::move(tokens_);
    }

private:
    void add(To kind, const std::string& name, Span span) { tokens_.push_back({kind, {name, name, span}}); }

    void addDeclaration(const EbnfWords& words) {
        const Mention& directive = words[0].mention;
        tokens_.push_back({To::Directive, directive});
        for (const EbnfWord& word : std::span(words).subspan(1)) {
            if (directive.name.starts_with("%expect"))
                tokens_.push_back({To::Number, word.mention});
            else
                tokens_.push_back({directive.name == "%start" ? To::Name : To::Terminal, word.mention});
        }
        add(To::Semicolon, ";", words.back().mention.span);
    }

    void addRule(const EbnfRule& rule) {
        tokens_.push_back({To::Name, rule.left.mention});
        add(To::Produces, "::=", rule.left.mention.span);
        reportLinesWithoutBars(rule);
        const EbnfWords& words = rule.right;
        for (std::size_t place = hasBarForLayout(rule) ? 1 : 0; place < words.size(); ++place)
            place = addWord(words, place);
        add(To::Semicolon, ";", words.empty() ? rule.left.mention.span : words.back().mention.span);
    }

    /// Some put a bar before every alternative, the first too. In yacc's style, that bar follows an empty one.
    bool hasBarForLayout(const EbnfRule& rule) {
        const EbnfWords& words = rule.right;
        if (words.empty() || words[0].kind != From::Bar || !words[0].startsLine) return false;
        const auto bars = std::ranges::count(words, From::Bar, &EbnfWord::kind);
        const auto recursions = std::ranges::count_if(
            words, [&](const EbnfWord& word) { return word.isName() && word.mention.name == rule.left.mention.name; });
        const bool isLayout = bars > 1 && recursions < bars;
        reading_.doubt(words[0].mention.span,
                       isLayout ? "this first bar is read as layout, and not as an empty alternative"
                                : "this first bar is read as following an empty alternative",
                       isLayout ? "for an empty alternative, write ε before it; otherwise remove it"
                                : "write ε before it, or else remove it");
        return isLayout;
    }

    void reportLinesWithoutBars(const EbnfRule& rule) {
        std::size_t lines = 0;
        std::size_t depth = 0;
        for (const EbnfWord& word : rule.right) {
            if (depth == 0 && word.kind == From::Bar) return;
            if (depth == 0 && word.startsLine && word.kind != From::Open) ++lines;
            if (word.kind == From::Open) ++depth;
            if (word.kind == From::Close) --depth;
        }
        if (lines > 1 && rule.right[0].startsLine)
            reading_.doubt(rule.left.mention.span, "the lines of this rule are read as one alternative",
                           "if each line is an alternative, put | between them");
    }

    /// Gives the place of the last word that it used.
    std::size_t addWord(const EbnfWords& words, std::size_t place) {
        const EbnfWord& word = words[place];
        const Mention& mention = word.mention;
        const EbnfWord* next = place + 1 < words.size() ? &words[place + 1] : nullptr;
        const bool isRepeated = next && next->kind == From::Repeat;
        switch (word.kind) {
        case From::Bar: tokens_.push_back({To::Bar, mention}); break;
        case From::Empty: add(To::Directive, "%empty", mention.span); break;
        case From::Repeat: addRepeat(mention.name); break;
        case From::Choice: addChoice(word, isWholeAlternative(words, place)); break;
        case From::Open:
            open_.push_back({tokens_.size(), false, true});
            tokens_.push_back({To::Open, mention});
            return place;
        case From::Close: close(mention, isRepeated); break;
        case From::Mark:
            if (word.isMark("-") && quotesTerminals_ && place > 0 && words[place - 1].kind != From::Bar && next &&
                next->kind != From::Bar)
                if (next->isSymbol() || next->kind == From::Open) return skipException(words, place);
            addMark(mention);
            break;
        case From::Pattern:
            reading_.doubt(mention.span, fmt::format("{} is read as one terminal", mention.name),
                           "give the token a name here, and its pattern in the scanner", doubtfulTerminalWarning);
            tokens_.push_back({To::Terminal, mention});
            break;
        default:
            if (quotesTerminals_ && word.kind == From::Name && startsWithDigit(mention.name) && isRepeated)
                reading_.doubt(mention.span, "this number is read as a terminal, and not as a count",
                               "write the copies out");
            if (mention.spelling == "%prec")
                tokens_.push_back({To::Directive, mention});
            else
                tokens_.push_back({file_.isNonterminal(word) ? To::Name : To::Terminal, mention});
        }
        if (!open_.empty()) {
            open_.back().hasBar = open_.back().hasBar || word.kind == From::Bar;
            open_.back().isClass = open_.back().isClass && (word.kind == From::Choice || word.kind == From::Bar);
        }
        return place;
    }

    /// bnf warns of a sign that stands apart from its symbol, but here that doubt has been settled.
    void addRepeat(const std::string& sign) {
        const std::size_t end = tokens_.back().mention.span.end;
        add(To::Operator, sign, {end, end});
    }

    static bool isWholeAlternative(const EbnfWords& words, std::size_t place) {
        return (place == 0 || words[place - 1].kind == From::Bar) &&
               (place + 1 == words.size() || words[place + 1].kind == From::Bar);
    }

    void addChoice(const EbnfWord& word, bool isWhole) {
        const Span span = word.mention.span;
        std::set<std::string> added;
        const bool needsGroup = !isWhole && std::set(word.members.begin(), word.members.end()).size() > 1;
        if (needsGroup) add(To::Open, "(", span);
        for (const std::string& member : word.members) {
            if (!added.insert(member).second) continue;
            if (added.size() > 1) add(To::Bar, "|", span);
            tokens_.push_back({To::Terminal, {member, quotedSpelling(member), span}});
        }
        if (needsGroup) add(To::Close, ")", span);
    }

    /// In `{ x }+` and `[ x ]*` the sign says how many, and the brackets only group. So do those of `["a".."z"]`.
    void close(const Mention& bracket, bool isRepeated) {
        const OpenGroup group = open_.back();
        open_.pop_back();
        reading_.words.spend(wordsPerHelper, bracket.span);
        const bool onlyGroups = bracket.name == ")" || isRepeated || (bracket.name == "]" && group.isClass);
        if (onlyGroups && !isRepeated && !group.hasBar) {
            // The parentheses change nothing, and need no helper.
            tokens_[group.token] = {To::Directive, {"%empty", "%empty", tokens_[group.token].mention.span}};
            return;
        }
        tokens_.push_back({To::Close, bracket});
        if (!onlyGroups) addRepeat(bracket.name == "}" ? "*" : "?");
    }

    void addMark(const Mention& mark) {
        if (quotesTerminals_ && mark.name.size() == 1 && contains("\"'()[]{}", mark.name[0]))
            reading_.doubt(mark.span, fmt::format("this {} has no partner, so it is read as a terminal", mark.name),
                           "add its partner, or put it in quotes");
        else if (quotesTerminals_ || isEllipsis(mark.name))
            reading_.doubt(mark.span,
                           fmt::format("this '{}' is read as a terminal, though it has no quotes", mark.name),
                           "put it in quotes if it is one");
        tokens_.push_back({To::Terminal, mark});
    }

    /// `a - b` is a without b, which in general no context-free grammar can say.
    std::size_t skipException(const EbnfWords& words, std::size_t sign) {
        std::size_t last = sign + 1;
        for (std::size_t depth = words[last].kind == From::Open ? 1 : 0; depth > 0;) {
            ++last;
            if (words[last].kind == From::Open) ++depth;
            if (words[last].kind == From::Close) --depth;
        }
        if (last + 1 < words.size() && words[last + 1].kind == From::Repeat) ++last;
        reading_.doubt({words[sign].mention.span.begin, words[last].mention.span.end},
                       "this exception is left out, so the grammar accepts more than it says",
                       "list what remains; or, for a minus sign, write \"-\"");
        return last;
    }

    struct OpenGroup {
        std::size_t token;
        bool hasBar;
        bool isClass; ///< it has only ranges so far
    };

    const EbnfFile& file_;
    bool quotesTerminals_;
    Reading& reading_;
    std::vector<BnfToken> tokens_;
    std::vector<OpenGroup> open_;
};

} // namespace

std::vector<BnfToken> asBnfTokens(const EbnfFile& file, bool quotesTerminals, Reading& reading) {
    return Translator(file, quotesTerminals, reading).run();
}

} // namespace cibolo::parsegen
