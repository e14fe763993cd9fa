#include "parsegen/read/EbnfMarks.hpp"

#include "parsegen/read/EbnfCounts.hpp"
#include "parsegen/read/EbnfPunctuation.hpp"
#include "support/Contains.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

using EbnfKind = EbnfWord::Kind;

constexpr std::string_view openers = "([{";
constexpr std::string_view closers = ")]}";

/// Two brackets that match.
struct BracketPair {
    EbnfRule* rule;
    std::size_t open;
    std::size_t close;
    bool hasBar;              ///< outside the pairs within it
    bool isAmongAlternatives; ///< its rule has a bar

    char bracket() const { return rule->right[open].mention.name[0]; }
    std::span<const EbnfWord> content() const { return std::span(rule->right).subspan(open + 1, close - open - 1); }
    Span span() const { return {rule->right[open].mention.span.begin, rule->right[close].mention.span.end}; }
};

/// As terminals, square brackets mostly hold one index, or a list with its separators.
bool isUnlikeIndex(const BracketPair& pair) {
    const auto isSeparator = [](const EbnfWord& word) { return isOneOf(word, ",:;") || word.isMark(".."); };
    const std::span<const EbnfWord> content = pair.content();
    const bool startsWithKeyword = content[0].kind == EbnfKind::Name && content.back().kind == EbnfKind::Bracketed;
    return pair.bracket() == '[' && (content.size() > 2 || startsWithKeyword) &&
           std::ranges::none_of(content, isSeparator);
}

/// As `( R )*` does in `R -> a | ( R )*`, a grammar of regular expressions.
bool describesRegex(const BracketPair& pair) {
    const bool startsAlternative = pair.open == 0 || pair.rule->right[pair.open - 1].kind == EbnfKind::Bar;
    return startsAlternative && pair.bracket() == '(' && !pair.hasBar &&
           pair.content()[0].mention.name == pair.rule->left.mention.name;
}

/// ISO writes `{ x }-` for one or more.
void respellOneOrMore(EbnfWords& words) {
    for (std::size_t place = 1; place < words.size(); ++place) {
        const bool isLast = place + 1 == words.size() || !startsOperand(words[place + 1]);
        if (words[place].isMark("-") && words[place - 1].isMark("}") && words[place].touchesPrevious && isLast)
            words[place].mention.name = words[place].mention.spelling = "+";
    }
}

/// In `( | )` and `[ ]`, the brackets are terminals and make no pair.
void findPairs(EbnfRule& rule, const std::set<std::string>& quoted, std::vector<BracketPair>& pairs) {
    std::vector<BracketPair> open;
    const bool hasAlternatives = std::ranges::count(rule.right, EbnfKind::Bar, &EbnfWord::kind) > 0;
    for (std::size_t place = 0; place < rule.right.size(); ++place) {
        const EbnfWord& word = rule.right[place];
        if (word.kind == EbnfKind::Bar && !open.empty()) {
            open.back().hasBar = true;
            const bool startsAlternative =
                open.back().open == 0 || rule.right[open.back().open - 1].kind == EbnfKind::Bar;
            const bool isOneBeforeBar =
                open.back().open + 1 == place && word.startsLine == rule.right[place - 1].startsLine;
            const bool isQuotedElsewhere = quoted.contains(rule.right[open.back().open].mention.name);
            if (isOneBeforeBar && startsAlternative && !isQuotedElsewhere) open.pop_back();
        } else if (isOneOf(word, openers)) {
            open.push_back({&rule, place, place, false, hasAlternatives});
        } else if (isOneOf(word, closers) && !open.empty() &&
                   openers.find(open.back().bracket()) == closers.find(word.mention.name[0])) {
            open.back().close = place;
            if (!open.back().content().empty()) pairs.push_back(open.back());
            open.pop_back();
        }
    }
}

class MarkDecider {
public:
    MarkDecider(EbnfFile& file, Reading& reading) : file_(file), reading_(reading) {}

    MarkFindings run() {
        for (const EbnfRule& rule : file_.rules) {
            for (const EbnfWord& word : rule.right) {
                if (word.kind == EbnfKind::Quoted) quoted_.insert(word.mention.name);
                if (!word.isName() && word.mention.spelling.size() > 4 && contains("[?", word.mention.spelling[0]))
                    notePlain(word.mention.span);
                if (word.isName() && word.mention.name == rule.left.mention.name) recursive_.insert(word.mention.name);
            }
        }
        for (EbnfRule& rule : file_.rules) respellOneOrMore(rule.right);
        dropPunctuation(file_, quoted_, reading_);
        for (EbnfRule& rule : file_.rules) {
            writeOutCounts(rule.right, file_.sign == RuleSign::Equals && !quoted_.empty(), reading_);
            findPairs(rule, quoted_, pairs_);
        }
        findings_.quotesTerminals = quotesTerminals();
        decideBrackets();
        for (EbnfRule& rule : file_.rules) decideRepeats(rule.right);
        if (findings_.quotesTerminals) mendDoubledBars();
        return findings_;
    }

private:
    void notePlain(Span span) {
        if (!findings_.plainEbnf || span.begin < findings_.plainEbnf->begin) findings_.plainEbnf = span;
    }

    /// Whether a `*`, `+` or `?` stands as `x*` does, and not as in `x * y` or `x*y`.
    static bool looksLikeRepeat(const EbnfWords& words, std::size_t place) {
        if (place == 0 || !isOneOf(words[place], "*+?") || !endsOperand(words[place - 1])) return false;
        if (isOneOf(words[place - 1], "*+?")) return false;
        const bool endsSequence = place + 1 == words.size() || !startsOperand(words[place + 1]);
        return words[place].touchesPrevious ? endsSequence || !words[place + 1].touchesPrevious
                                            : endsSequence && !words[place - 1].isName();
    }

    /// Some files quote nothing, and have a token's name for each sign: `call ::= NAME LPAREN arg* RPAREN`.
    bool quotesTerminals() const {
        std::size_t quoted = 0;
        std::size_t bare = 0;
        bool hasRepeat = false;
        for (const EbnfRule& rule : file_.rules) {
            for (std::size_t place = 0; place < rule.right.size(); ++place) {
                const EbnfWord& word = rule.right[place];
                if (word.isSymbol() && !word.isName() && word.mention.spelling.find_first_of("\"[") == 0) ++quoted;
                hasRepeat = hasRepeat || looksLikeRepeat(rule.right, place);
                const bool isBracket = isOneOf(word, "()[]{}");
                if (word.kind == EbnfKind::Mark && !isBracket && !looksLikeRepeat(rule.right, place)) ++bare;
            }
        }
        // Around one symbol, parentheses would be idle as a group.
        const auto isIdle = [](const BracketPair& pair) { return pair.bracket() == '(' && pair.content().size() == 1; };
        return quoted > 2 * bare || (bare == 0 && hasRepeat && std::ranges::none_of(pairs_, isIdle));
    }

    bool isPlainlyEbnf(const BracketPair& pair) const {
        const EbnfWords& words = pair.rule->right;
        const std::span<const EbnfWord> content = pair.content();
        if (pair.hasBar || quoted_.contains(words[pair.open].mention.name)) return true;
        if (pair.close + 1 < words.size() && looksLikeRepeat(words, pair.close + 1)) return true;
        if (pair.bracket() == '(') return false;
        if (content.size() == 1 && content.front().kind == EbnfKind::Quoted) return true;
        // No language has `{ , x }` or `[ + ]`, and few have `x { x }`.
        if (isOneOf(content.front(), ",;+-*/=") || isOneOf(content.back(), ",") ||
            content.front().mention.name == "else")
            return true;
        return pair.bracket() == '{' && pair.open > 0 && file_.isNonterminal(content.back()) &&
               words[pair.open - 1].mention.name == content.back().mention.name;
    }

    /// As in `{ <statements> }`, where <statements> is a list already.
    bool holdsList(const BracketPair& pair) const {
        const std::string& name = pair.content()[0].mention.name;
        if (pair.content().size() > 1 || !recursive_.contains(name)) return false;
        // With no other alternative, only an option can end the recursion of `<a> ::= x [<a>]`.
        return pair.bracket() == '{' || (name == pair.rule->left.mention.name && pair.isAmongAlternatives);
    }

    void decideBrackets() {
        std::set<char> plainBrackets;
        std::vector<bool> isPlain;
        for (const BracketPair& pair : pairs_) {
            isPlain.push_back(isPlainlyEbnf(pair) ||
                              (findings_.quotesTerminals && !quoted_.empty() && pair.bracket() != '('));
            if (!isPlain.back()) continue;
            plainBrackets.insert(pair.bracket());
            if (!describesRegex(pair)) notePlain(pair.span());
        }
        // A grammar with no recursion can make its lists only with braces.
        const bool usesEbnf = plainBrackets.contains('{') || plainBrackets.contains('[') || recursive_.empty() ||
                              std::ranges::any_of(pairs_, isUnlikeIndex);
        for (std::size_t number = 0; number < pairs_.size(); ++number) {
            const BracketPair& pair = pairs_[number];
            const bool isParenthesis = pair.bracket() == '(';
            const bool isEbnf =
                isPlain[number] || findings_.quotesTerminals || (!isParenthesis && usesEbnf && !holdsList(pair));
            if (!isPlain[number]) reportGuess(pair, isEbnf);
            if (!isEbnf) continue;
            pair.rule->right[pair.open].kind = EbnfKind::Open;
            pair.rule->right[pair.close].kind = EbnfKind::Close;
        }
    }

    void reportGuess(const BracketPair& pair, bool isEbnf) {
        const char bracket = pair.bracket();
        if (!isEbnf && (bracket == '(' || holdsList(pair))) return;
        const std::string_view meanings[] = {"a group", "an option", "a repetition"};
        const std::size_t kind = openers.find(bracket);
        reading_.doubt(pair.span(), fmt::format("these brackets are read as {}", isEbnf ? meanings[kind] : "terminals"),
                       isEbnf ? fmt::format("where they are terminals, write \"{}\" and \"{}\"", bracket, closers[kind])
                              : fmt::format("for {}, write ( ... ){}; or put all terminals in quotes", meanings[kind],
                                            bracket == '{' ? '*' : '?'));
    }

    /// Beside a bare `&&`, a bare `||` is the language's operator too.
    void mendDoubledBars() {
        for (const EbnfRule& rule : file_.rules)
            if (std::ranges::any_of(rule.right, [](const EbnfWord& word) { return word.isMark("&&"); })) return;
        for (EbnfRule& rule : file_.rules) {
            for (EbnfWord& word : rule.right) {
                if (!word.isMark("||")) continue;
                word.kind = EbnfKind::Bar;
                reading_.doubt(word.mention.span, "this || is read as one bar", "for a terminal, write \"||\"");
            }
        }
    }

    void decideRepeats(EbnfWords& words) {
        for (std::size_t place = 1; place < words.size(); ++place) {
            EbnfWord& word = words[place];
            const EbnfWord& before = words[place - 1];
            const bool isLast = place + 1 == words.size() || !startsOperand(words[place + 1]);
            if (!isOneOf(word, "*+?") || (!before.isSymbol() && before.kind != EbnfKind::Close)) continue;
            const bool isPlain = looksLikeRepeat(words, place) || quoted_.contains(word.mention.name) ||
                                 (before.kind == EbnfKind::Close && word.touchesPrevious);
            if (!isPlain &&
                !(findings_.quotesTerminals && (isLast || word.touchesPrevious || before.kind == EbnfKind::Close)))
                continue;
            word.kind = EbnfKind::Repeat;
            const Span span{before.mention.span.begin, word.mention.span.end};
            // `Type*` may be a pointer, and `R*` a regular expression that the grammar describes.
            const bool isPlainName = file_.isNonterminal(before) && ((findings_.quotesTerminals && !quoted_.empty()) ||
                                                                     !recursive_.contains(before.mention.name));
            if (isPlainName || (before.kind == EbnfKind::Quoted && word.touchesPrevious)) notePlain(span);
            if ((!findings_.quotesTerminals || quoted_.empty()) && before.isName())
                reading_.doubt(span, fmt::format("this '{}' applies to the symbol before it", word.mention.name),
                               fmt::format("where it is a terminal, write \"{}\"", word.mention.name));
        }
    }

    EbnfFile& file_;
    Reading& reading_;
    std::set<std::string> quoted_;
    std::set<std::string> recursive_; ///< the nonterminals that are on their own right sides
    std::vector<BracketPair> pairs_;
    MarkFindings findings_;
};

} // namespace

MarkFindings decideMarks(EbnfFile& file, Reading& reading) {
    return MarkDecider(file, reading).run();
}

} // namespace cibolo::parsegen
