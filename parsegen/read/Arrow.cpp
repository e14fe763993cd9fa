// statements -> words -> rules of words -> rules of symbols -> Grammar
#include "parsegen/read/Arrow.hpp"

#include "parsegen/read/ArrowPunctuation.hpp"
#include "parsegen/read/ArrowSymbols.hpp"
#include "parsegen/read/Doubts.hpp"
#include "parsegen/read/Ebnf.hpp"
#include "parsegen/read/EmptyWords.hpp"
#include "parsegen/read/Layout.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

using WordKind = ArrowWord::Kind;

class ArrowReader {
public:
    explicit ArrowReader(Reading& reading)
        : reading_(reading), diagnostics_(reading.diagnostics), builder_(reading.diagnostics) {}

    std::optional<Grammar> read(const Layout& layout) {
        for (const Span statement : layout.statements) readStatement(arrowWords(statement, reading_));
        dropRuleEnds(rules_, reading_);
        decideBars(rules_, reading_);
        reportDoubtfulWords(rules_, reading_);
        for (ArrowRule& rule : rules_) fillRanges(rule, reading_);
        cutIntoSymbols(rules_, leftSides_, reading_);
        const std::vector<WordInRule> words = wordsInRules();
        reportIdleBrackets(words);
        emptyWords_ = findEmptyWords(words, reading_);
        for (const ArrowRule& rule : rules_) addRules(rule);
        declareStartOfHeader();

        std::optional<Grammar> grammar = builder_.finish();
        if (!grammar || diagnostics_.hasErrors()) return std::nullopt;
        reportDoubtfulTerminals(*grammar, reading_);
        return grammar;
    }

private:
    void readStatement(const ArrowWords& words) {
        if (words.empty()) return;
        if (words[0].mention.spelling.starts_with('%')) {
            readDeclaration(words);
        } else if (words.size() >= 2 && words[0].kind == WordKind::Bare && words[1].kind == WordKind::Arrow) {
            leftSides_.insert(words[0].mention.name);
            rules_.push_back({words[0].mention});
            readAlternatives(std::span(words).subspan(1));
        } else if (words[0].kind != WordKind::Bar) {
            reportFaultyLine(words);
        } else if (!rules_.empty()) {
            readAlternatives(words);
        } else if (!diagnostics_.hasErrors()) {
            diagnostics_.error(words[0].mention.span, "there is no rule for this line to go on with")
                .fix("start it with a left side and ->");
        }
    }

    void reportFaultyLine(const ArrowWords& line) {
        builder_.noteLostDefinition();
        const auto arrow = std::ranges::find(line, WordKind::Arrow, &ArrowWord::kind);
        const Span first = line[0].mention.span;
        if (arrow == line.end())
            diagnostics_.error(Span{first.begin, line.back().mention.span.end}, "this line has no '->'")
                .fix("write a rule as A -> x y, and start a line that goes on with |");
        else if (arrow == line.begin())
            diagnostics_.error(first, "this rule has no left side");
        else
            diagnostics_.error(Span{first.begin, (arrow - 1)->mention.span.end}, "a left side is one nonterminal")
                .fix("write one name, with no blanks or quotes");
    }

    void readDeclaration(const ArrowWords& line) {
        const Mention& directive = line[0].mention;
        std::vector<Mention> operands;
        for (const ArrowWord& word : std::span(line).subspan(1)) operands.push_back(word.mention);
        const auto associativity = associativityOf(directive.name);
        const bool isExpect = directive.name == "%expect" || directive.name == "%expect-rr";
        if (directive.name == "%epsilon" && !operands.empty())
            for (const Mention& word : operands) reading_.options.emptyWords.push_back(word.name);
        else if (directive.name == "%epsilon")
            diagnostics_.error(directive.span, "%epsilon takes the word that stands for the empty string");
        else if (!associativity && !isExpect && directive.name != "%start")
            diagnostics_.error(directive.span, fmt::format("unknown declaration '{}'", directive.name))
                .fix("there are %left, %right, %nonassoc, %precedence, %start, %epsilon, %expect and %expect-rr");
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
        if (directive.name == "%start") reading_.header.start.reset();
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
        ArrowAlternative alternative{.span = opener, .opener = opener};
        if (!words.empty()) alternative.span = {words.front().mention.span.begin, words.back().mention.span.end};
        if (words.size() >= 2 && words[words.size() - 2].mention.spelling == "%prec") {
            alternative.precedence = words.back().mention;
            words = words.first(words.size() - 2);
        }
        for (const ArrowWord& word : words) {
            if (word.mention.spelling == "%prec")
                diagnostics_.error(word.mention.span, "%prec and one terminal come last in an alternative");
            else
                alternative.words.push_back(word);
        }
        rules_.back().alternatives.push_back(std::move(alternative));
    }

    /// Some write `<Sum>` on the right, and `Sum` on the left. To others the two are a token and a nonterminal.
    void reportIdleBrackets(const std::vector<WordInRule>& words) {
        for (const WordInRule& use : words) {
            Cursor cursor(use.word.name);
            const std::optional<std::string> name = takeBracketedName(cursor);
            if (!use.isBare || !name || !cursor.atEnd() || !leftSides_.contains(*name)) continue;
            reading_.doubt(
                use.word.span, fmt::format("'{}' is read as a terminal, and not as '{}'", use.word.name, *name),
                "for the nonterminal, leave out the brackets or pass --syntax ebnf; otherwise put it in quotes",
                doubtfulTerminalWarning);
            return;
        }
    }

    std::vector<WordInRule> wordsInRules() const {
        std::vector<WordInRule> uses;
        for (const ArrowRule& rule : rules_) {
            for (const ArrowAlternative& alternative : rule.alternatives) {
                if (alternative.words.empty()) uses.push_back(blankAlternative);
                for (const ArrowWord& word : alternative.words)
                    uses.push_back({.left = rule.left.name,
                                    .word = word.mention,
                                    .isBare = word.kind == WordKind::Bare && !leftSides_.contains(word.mention.name),
                                    .startsAlternative = &word == &alternative.words.front(),
                                    .endsAlternative = &word == &alternative.words.back()});
            }
        }
        return uses;
    }

    void addRules(const ArrowRule& written) {
        const NameId left = builder_.define(written.left);
        for (const ArrowAlternative& alternative : written.alternatives) {
            RuleOfNames rule{.left = left, .span = alternative.span, .precedence = alternative.precedence};
            for (const auto& [kind, word] : alternative.words) {
                if (kind == WordKind::Bare && leftSides_.contains(word.name))
                    rule.right.push_back(builder_.nonterminal(word));
                else if (kind != WordKind::Bare || !emptyWords_.contains(word.name))
                    rule.right.push_back(builder_.terminal(word));
            }
            builder_.addRule(std::move(rule));
        }
    }

    void declareStartOfHeader() {
        std::optional<Mention>& start = reading_.header.start;
        if (!start) return;
        if (leftSides_.contains('<' + start->name + '>')) start->name = '<' + start->name + '>';
        builder_.declareStart(*start);
    }

    Reading& reading_;
    Diagnostics& diagnostics_;
    GrammarBuilder builder_;
    std::set<std::string> emptyWords_;
    std::vector<ArrowRule> rules_;
    std::set<std::string> leftSides_;
};

} // namespace

std::optional<Grammar> readArrow(Reading& reading) {
    const Layout layout = findStatements(reading, Notation::Arrow);
    const std::optional<Span> ebnf = findPlainEbnf(layout, reading);
    std::optional<Grammar> grammar = ArrowReader(reading).read(layout);
    if (grammar && ebnf)
        reading.doubt(*ebnf, "this looks like EBNF, but in the arrow notation brackets and * + ? are terminals",
                      "to have them read as EBNF, pass --syntax ebnf; otherwise put them in quotes",
                      ebnfBracketsWarning);
    return grammar;
}

} // namespace cibolo::parsegen
