#include "parsegen/read/Arrow.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/ArrowWords.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <span>

namespace cibolo::parsegen {
namespace {

using WordKind = ArrowWord::Kind;

bool isRuleLine(const ArrowLine& line) {
    return line.size() >= 2 && line[0].kind == WordKind::Bare && line[1].kind == WordKind::Arrow;
}

bool isDeclaration(const ArrowLine& line) {
    return line[0].mention.spelling.starts_with('%');
}

class ArrowReader {
public:
    ArrowReader(std::string_view text, const Limits& limits, Diagnostics& diagnostics)
        : text_(text), lines_(arrowLines(text, limits, diagnostics)), words_(wordBudget(limits)),
          diagnostics_(diagnostics), builder_(diagnostics) {}

    std::optional<Grammar> read() {
        for (const ArrowLine& line : lines_)
            if (isRuleLine(line)) leftSides_.insert(line[0].mention.name);
        runTogether_ = findRunTogether();
        for (const ArrowLine& line : lines_) readLine(line);
        std::optional<Grammar> grammar = builder_.finish();
        if (!grammar || diagnostics_.hasErrors()) return std::nullopt;
        if (runTogether_) reportSplit(*grammar);
        reportDoubtfulTerminals(*grammar);
        return grammar;
    }

private:
    /// The first word that needs splitting: it has a nonterminal in it, among other things. Where blanks are used and
    /// some word has other capitals, as THEN has, words in capitals are keywords.
    std::optional<Mention> findRunTogether() {
        if (!std::ranges::all_of(leftSides_, isSingleCapital)) return std::nullopt;
        std::optional<Mention> first;
        std::optional<Mention> firstUnlikeKeyword;
        bool hasKeywords = false;
        for (const ArrowLine& line : lines_) {
            for (std::size_t place = 1; place < line.size() && !isDeclaration(line); ++place) {
                const Mention& word = line[place].mention;
                if (line[place].kind != WordKind::Bare || line[place - 1].mention.name == "%prec") continue;
                words_.spend(word.name.size() / 2, word.span);
                const std::vector<Mention> pieces = piecesOf(text_, word.span);
                if (pieces.size() < 2) continue;
                const auto isLeftSide = [&](const Mention& piece) { return leftSides_.contains(piece.name); };
                const auto isCapital = [](const Mention& piece) { return startsWithCapital(piece.name); };
                const bool likeKeyword = std::ranges::all_of(
                    pieces, [&](const Mention& piece) { return isCapital(piece) || piece.name == "_"; });
                hasKeywords = hasKeywords || (likeKeyword && !std::ranges::all_of(pieces, isLeftSide));
                if (std::ranges::none_of(pieces, isLeftSide)) continue;
                if (!first) first = word;
                if (!firstUnlikeKeyword && !likeKeyword) firstUnlikeKeyword = word;
            }
        }
        return hasKeywords ? firstUnlikeKeyword : first;
    }

    void readLine(const ArrowLine& line) {
        if (isDeclaration(line)) {
            readDeclaration(line);
        } else if (isRuleLine(line)) {
            left_ = builder_.define(line[0].mention);
            readAlternatives(std::span(line).subspan(1));
        } else if (line[0].kind != WordKind::Bar) {
            reportFaultyLine(line);
        } else if (left_) {
            readAlternatives(line);
        } else if (!diagnostics_.hasErrors()) {
            diagnostics_.error(line[0].mention.span, "there is no rule for this line to go on with")
                .fix("start it with a left side and ->");
        }
    }

    void reportFaultyLine(const ArrowLine& line) {
        builder_.noteLostDefinition();
        const auto arrow = std::ranges::find(line, WordKind::Arrow, &ArrowWord::kind);
        const Span first = line[0].mention.span;
        if (arrow == line.end())
            diagnostics_.error(Span{first.begin, line.back().mention.span.end}, "this line has no '->'")
                .fix("write a rule as A -> x y, and start a line that goes on with |");
        else if (arrow == line.begin())
            diagnostics_.error(first, "this rule has no left side")
                .fix("to go on with the rule above, write | instead");
        else
            diagnostics_.error(Span{first.begin, (arrow - 1)->mention.span.end}, "a left side is one nonterminal")
                .fix(line[0].mention.name.find_first_not_of("0123456789().:") == std::string::npos
                         ? "remove the rule's number"
                         : "write one name, with no blanks or quotes");
    }

    void readDeclaration(const ArrowLine& line) {
        const Mention& directive = line[0].mention;
        std::vector<Mention> operands;
        for (const ArrowWord& word : std::span(line).subspan(1)) operands.push_back(word.mention);
        const auto associativity = associativityOf(directive.name);
        const bool isExpect = directive.name == "%expect" || directive.name == "%expect-rr";
        if (!associativity && !isExpect && directive.name != "%start")
            diagnostics_.error(directive.span, fmt::format("unknown declaration '{}'", directive.name))
                .fix("there are %left, %right, %nonassoc, %precedence, %start, %expect and %expect-rr");
        else if (associativity && operands.empty())
            diagnostics_.error(directive.span, directive.name + " takes terminals");
        else if (!associativity && operands.size() != 1)
            diagnostics_.error(directive.span, directive.name + " takes one " + (isExpect ? "number" : "nonterminal"));
        else if (associativity)
            builder_.declarePrecedence(*associativity, operands);
        else if (isExpect)
            builder_.declareExpected(directive.name, operands[0]);
        else
            builder_.declareStart(operands[0]);
    }

    /// The words start with the arrow or a bar.
    void readAlternatives(std::span<const ArrowWord> words) {
        while (!words.empty()) {
            const auto end = std::ranges::find(words.subspan(1), WordKind::Bar, &ArrowWord::kind);
            const auto count = static_cast<std::size_t>(end - words.begin());
            readAlternative(words.subspan(1, count - 1), words[0].mention.span);
            words = words.subspan(count);
        }
    }

    void readAlternative(std::span<const ArrowWord> words, Span opener) {
        RuleOfNames rule{.left = *left_, .span = opener};
        if (!words.empty()) rule.span = {words.front().mention.span.begin, words.back().mention.span.end};
        if (words.size() >= 2 && words[words.size() - 2].mention.spelling == "%prec") {
            rule.precedence = words.back().mention;
            words = words.first(words.size() - 2);
        }
        for (const ArrowWord& word : words) {
            if (word.mention.spelling == "%prec")
                diagnostics_.error(word.mention.span, "%prec and one terminal come last in an alternative");
            else if (word.kind == WordKind::Quoted)
                rule.right.push_back(builder_.terminal(word.mention));
            else if (runTogether_)
                for (const Mention& piece : piecesOf(text_, word.mention.span)) addSymbol(piece, rule);
            else
                addSymbol(word.mention, rule);
        }
        builder_.addRule(std::move(rule));
    }

    void addSymbol(const Mention& symbol, RuleOfNames& rule) {
        if (leftSides_.contains(symbol.name))
            rule.right.push_back(builder_.nonterminal(symbol));
        else if (!meansEmpty(symbol.name))
            rule.right.push_back(builder_.terminal(symbol));
    }

    void reportSplit(const Grammar& grammar) {
        std::vector<std::string> terminals;
        for (const Terminal& terminal : std::span(grammar.terminals).subspan(1)) terminals.push_back(terminal.spelling);
        diagnostics_
            .warning(splitWordsWarning, runTogether_->span,
                     fmt::format("symbols are run together, so every word was split; the terminals are: {}",
                                 terminals.empty() ? "none" : join(terminals, " ")))
            .fix("if that is not what you meant, put blanks between all symbols");
    }

    void reportDoubtfulTerminals(const Grammar& grammar) {
        const bool singleCapitals = std::ranges::all_of(leftSides_, isSingleCapital);
        const bool capitalised = std::ranges::all_of(leftSides_, startsWithCapital);
        for (const Terminal& terminal : std::span(grammar.terminals).subspan(1)) {
            const std::string& name = terminal.spelling;
            const bool likeNonterminal = singleCapitals
                                             ? isSingleCapital(name)
                                             : capitalised && startsWithCapital(name) && unicode::toUpper(name) != name;
            if (name == "$")
                diagnostics_.warning(doubtfulTerminalWarning, terminal.span, "this $ is a terminal, not the end marker")
                    .fix("leave the end marker out, since it is added for you; or write '$'");
            else if (likeNonterminal)
                diagnostics_
                    .warning(doubtfulTerminalWarning, terminal.span,
                             fmt::format("'{}' has no rule, so it is a terminal", name))
                    .fix("give it a rule, or put it in quotes");
        }
    }

    std::string_view text_;
    std::vector<ArrowLine> lines_;
    Budget words_;
    Diagnostics& diagnostics_;
    GrammarBuilder builder_;
    std::set<std::string> leftSides_;
    std::optional<Mention> runTogether_;
    std::optional<NameId> left_;
};

} // namespace

std::optional<Grammar> readArrow(const Source& source, const Limits& limits, Diagnostics& diagnostics) {
    std::optional<Grammar> grammar = ArrowReader(source.text(), limits, diagnostics).read();
    if (!grammar) return std::nullopt;
    checkSize(*grammar, limits);
    checkGrammar(*grammar, diagnostics);
    return grammar;
}

} // namespace cibolo::parsegen
