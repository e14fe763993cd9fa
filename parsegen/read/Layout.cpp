#include "parsegen/read/Layout.hpp"

#include "parsegen/read/Comments.hpp"
#include "parsegen/read/HeadHabits.hpp"
#include "parsegen/read/Headers.hpp"
#include "parsegen/read/LineBars.hpp"
#include "parsegen/read/PassedOver.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

namespace cibolo::parsegen {
namespace {

/// One line that is not blank, without the blanks around it.
struct Line {
    Span span;
    std::size_t number = 0;
    std::size_t indent = 0;
    bool followsGap = false; ///< the line above is blank, or was passed over
};

class LayoutFinder {
public:
    LayoutFinder(Reading& reading, Notation notation)
        : reading_(reading), original_(reading.text), text_(reading.text), isArrow_(notation == Notation::Arrow) {
        blankOutComments(reading, notation);
    }

    Layout run() && {
        habits_ = findHeadHabits(isArrow_, reading_);
        layout_.sign = habits_.sign;
        bool followsGap = true;
        forEachLine([&](Span whole, std::size_t number) {
            Cursor cursor(text_, whole.begin);
            std::size_t indent = 0;
            for (; !cursor.atLineEnd() && (cursor.atBlank() || cursor.atInvisible()); cursor.take())
                indent += cursor.raw() == '\t' ? 4U : 1U;
            if (cursor.atLineEnd()) {
                readCommentLine(whole);
                followsGap = followsGap || trim(original_.substr(whole.begin, whole.end - whole.begin)).empty();
            } else {
                const Span span{cursor.offset(), cursor.offset() + trim(textOf({cursor.offset(), whole.end})).size()};
                followsGap = !readLine({span, number, indent, followsGap});
            }
        });
        endSection();
        reportPassedOver();
        mendLineBars(layout_, isArrow_, reading_);
        return std::move(layout_);
    }

private:
    std::string_view textOf(Span span) const { return text_.substr(span.begin, span.end - span.begin); }
    Cursor cursorAt(std::size_t offset) const { return Cursor::overVisible(text_, offset); }

    void forEachLine(auto visit) const {
        for (std::size_t begin = 0, number = 1; begin < text_.size(); ++number) {
            const std::size_t end = std::min(text_.find('\n', begin), text_.size());
            visit(Span{begin, end}, number);
            begin = end + 1;
        }
    }

    /// Gives whether the line is part of a statement.
    bool readLine(const Line& line) {
        if (line.span.begin < headEnd_) return goOn(line);
        if (startsSection(line)) return false;
        if (isInTables(line) || definesTerminal(line)) {
            inRule_ = false;
            passOver(line);
            return false;
        }
        if (const std::optional<std::size_t> begin = startOfStatement(line)) return start(line, *begin);
        if (section_ && section_->take(line.span)) return false;
        if (closesRules(line)) {
            reading_.blankOut(line.span);
            return false;
        }
        if (goesOn(line)) return goOn(line);
        if (isFaultyRule(line)) return start(line, line.span.begin);
        inTables_ = !layout_.statements.empty() && isTitleOfTables(textOf(line.span));
        passOver(line);
        return false;
    }

    void passOver(const Line& line) {
        endSection();
        passedOver_.add(line.span, line.number);
        reading_.blankOut(line.span);
    }

    bool start(const Line& line, std::size_t begin) {
        endSection();
        statements_.spend(1, line.span);
        layout_.statements.push_back({begin, line.span.end});
        inRule_ = text_[begin] != '%';
        ruleIndent_ = line.indent;
        return true;
    }

    bool goOn(const Line& line) {
        if (Cursor after = cursorAt(line.span.begin); takeRuleNumber(after) && (after.at("|") || after.at("->")))
            reading_.blankOut({line.span.begin, after.offset()});
        layout_.statements.back().end = line.span.end;
        return true;
    }

    /// Rows such as `E -> { (, id }` look like rules, but bring no new left side.
    bool isInTables(const Line& line) {
        const std::optional<RuleHead> head = ruleHeadAt(cursorAt(line.span.begin));
        const bool isNewRule = head && head->sign == layout_.sign && !leftSidesSoFar_.contains(textOf(head->name)) &&
                               !isTitleOfTables(textOf(head->name));
        if (isNewRule || text_[line.span.begin] == '%') inTables_ = false;
        return inTables_ || isRowOfTables(textOf(line.span));
    }

    /// As `NUMBER -> [0-9]+` does. With the line passed over, the name has no rule, and so is a terminal.
    bool definesTerminal(const Line& line) const {
        const std::optional<RuleHead> head = ruleHeadAt(cursorAt(line.span.begin));
        if (!head || head->end >= line.span.end) return false;
        const Span right{head->end, line.span.end};
        // `Id = {Letter}+`, among rules such as `<a> ::= Id`.
        if (habits_.bracketsLeftSides && !head->isBracketed && head->sign != layout_.sign &&
            head->sign != RuleSign::Produces)
            return (line.followsGap || !inRule_) && !hasBracketedName(right);
        const std::string name(textOf(head->name));
        const std::string_view pattern = trim(textOf(right));
        const Header& header = reading_.header;
        if (header.terminals.contains(name) && !header.nonterminals.contains(name)) return true;
        const bool hasClass = contains(pattern, '[') && (contains(pattern, "a-z") || contains(pattern, "A-Z") ||
                                                         contains(pattern, "0-9") || contains(pattern, "[^"));
        const bool isOnlyRuleOfName = habits_.timesDefined.size() > 1 && habits_.timesDefined.contains(name) &&
                                      habits_.timesDefined.at(name) == 1;
        return isArrow_ && hasClass && !contains(pattern, ' ') && isOnlyRuleOfName;
    }

    /// Where a declaration or a rule starts, after any number.
    std::optional<std::size_t> startOfStatement(const Line& line) {
        if (Cursor after = cursorAt(line.span.begin); after.accept("%") && unicode::startsName(after.peek()) &&
                                                      !(inRule_ && isAmong(after.takeWord(), {"empty", "prec"})))
            return line.span.begin;
        const std::optional<RuleHead> head = ruleHeadAt(cursorAt(line.span.begin));
        if (head && isRule(*head, line)) {
            headEnd_ = head->end;
            leftSidesSoFar_.insert(textOf(head->name));
            return head->name.begin;
        }
        if (!isArrow_) return std::nullopt;
        // Any one word may be a left side, such as `list+`.
        if (wordsBeforeArrow(line.span.begin) == 1U) return line.span.begin;
        Cursor after = cursorAt(line.span.begin);
        if (takeRuleNumber(after) && wordsBeforeArrow(after.offset()) == 1U) return after.offset();
        return std::nullopt;
    }

    bool isRule(const RuleHead& head, const Line& line) const {
        const bool isOneName = head.isBracketed || !head.hasBlanks;
        const bool awaitsMore = !line.followsGap && endsOpen();
        if (head.end > line.span.end && inRule_ && (awaitsMore || line.indent > ruleIndent_)) return false;
        if (isArrow_) return isUnmistakable(head.sign) && isOneName;
        if (isUnmistakable(head.sign) && (head.sign == layout_.sign || isOneName) && head.sign <= layout_.sign)
            return true;
        // Here `x = y` or `x := y` may be a statement of the language, in an alternative on a line of its own.
        const bool isIndented = inRule_ && !line.followsGap && line.indent > ruleIndent_;
        if (head.sign == layout_.sign) return (isOneName || head.sign < RuleSign::Colon) && !(awaitsMore && isIndented);
        return head.sign < RuleSign::Colon && layout_.sign != RuleSign::Arrow && isOneName && !isIndented &&
               !awaitsMore;
    }

    /// Nothing if the line has no arrow, or a bar before it.
    std::optional<std::size_t> wordsBeforeArrow(std::size_t begin) const {
        std::size_t words = 0;
        bool inWord = false;
        for (Cursor cursor = cursorAt(begin); !cursor.atLineEnd() && !cursor.at("|"); cursor.take()) {
            if (Cursor after = cursor; isUnmistakable(takeRuleSign(after).value_or(RuleSign::Colon))) return words;
            if (!inWord && !cursor.atBlank()) ++words;
            inWord = !cursor.atBlank();
        }
        return std::nullopt;
    }

    /// Whether the rule so far stops where something must follow.
    bool endsOpen() const {
        if (!inRule_) return false;
        const std::string_view rule = textOf(layout_.statements.back());
        if (rule.ends_with('|')) return !rule.ends_with("||");
        return !isArrow_ && (layout_.statements.back().end == headEnd_ || contains(",([{", rule.back()));
    }

    /// A title between bars, or a row of a table.
    bool isInBox(const Line& line) const {
        const std::string_view text = textOf(line.span);
        const bool startsTable = line.followsGap && std::ranges::count(text, '|') > 2 && !endsOpen();
        return text.starts_with('|') && text.ends_with('|') && (startsTable || passedOver_.hasLineAbove(line.number));
    }

    bool goesOn(const Line& line) const {
        if (!inRule_ || isInBox(line)) return false;
        const std::string_view text = textOf(line.span);
        Cursor cursor = cursorAt(line.span.begin);
        if (Cursor after = cursor; takeRuleNumber(after) && (after.at("|") || after.at("->"))) return true;
        if (cursor.at("|") || wordsBeforeArrow(line.span.begin) == 0U) return true;
        const bool isDecoration = text.size() > 2 && text.find_first_not_of("-=*_~#/+ ") == std::string_view::npos;
        if (isDecoration || text.ends_with(':') || text.ends_with("：")) return false;
        if (isArrow_ && wordsBeforeArrow(line.span.begin)) return false;

        const bool isIndented = line.indent > ruleIndent_;
        const bool hasBar = contains(text, '|');
        if (!isArrow_) {
            const bool startsWithSymbol = contains("\"'<([{)]};,.", cursor.typed());
            const bool endsRule = text.ends_with(';');
            if (line.followsGap) return isIndented && (startsWithSymbol || hasBar || endsRule || endsOpen());
            return isIndented || startsWithSymbol || hasBar || endsRule || endsOpen() || contains(text, '<');
        }
        if (line.followsGap) return false;
        return isIndented || ((hasBar || endsOpen() || hasBracketedName(line.span)) && !hasWrongSign(line));
    }

    bool hasBracketedName(Span span) const {
        for (Cursor cursor = cursorAt(span.begin); cursor.offset() < span.end; cursor.take())
            if (Cursor ahead = cursor; takeBracketedName(ahead)) return true;
        return false;
    }

    /// As in `A - b` or `A = b`.
    bool hasWrongSign(const Line& line) const {
        Cursor cursor = cursorAt(line.span.begin);
        if (!takeBracketedName(cursor) && cursor.takeWord().empty()) return false;
        while (cursor.accept("'")) {
        }
        const bool isSpaced = cursor.atBlank();
        cursor.skipBlanks();
        const bool hasSign = cursor.at("=") || cursor.at(">") || cursor.at(":=") || (isSpaced && cursor.at("-"));
        return hasSign && cursor.offset() + 2 < line.span.end;
    }

    /// To pass over a rule with a slip in it would lose it. The reader says what is wrong.
    bool isFaultyRule(const Line& line) const {
        if (textOf(line.span).starts_with('|'))
            return !isInBox(line) && (!layout_.statements.empty() || passedOver_.count() == 0);
        const std::size_t longestFaultyLeftSide = 3;
        const std::optional<std::size_t> words = wordsBeforeArrow(line.span.begin);
        if (words == 0U) return passedOver_.count() == 0;
        if (words && *words <= longestFaultyLeftSide && layout_.sign == RuleSign::Arrow) return true;
        return inRule_ && !line.followsGap && hasWrongSign(line);
    }

    /// Where rules have `=` or `:`, a header must come first, and start with a list of symbols under its full title.
    bool differsFromRules(const Heading& heading, const Line& line) const {
        if (isUnmistakable(layout_.sign) || text_[line.span.begin] == '%') return true;
        if (heading.isAbbreviated || !layout_.statements.empty()) return false;
        const bool isList = heading.section == Section::Terminals || heading.section == Section::Nonterminals;
        const std::string_view text = textOf(line.span);
        if (isList)
            return contains(text, ',') && !text.ends_with(';') && text.find_first_of("\"'") == std::string_view::npos;
        return section_ || !reading_.header.terminals.empty() || !reading_.header.nonterminals.empty();
    }

    bool startsSection(const Line& line) {
        const std::optional<Heading> heading = headingOf(text_, line.span);
        if (!heading || !differsFromRules(*heading, line)) return false;
        const std::string_view values = trim(textOf({heading->end, line.span.end}));
        const bool followsRule = inRule_ && !line.followsGap;
        if (followsRule && (line.indent > ruleIndent_ || (heading->isAbbreviated && !values.starts_with('{'))))
            return false;
        // `S = a b` and `T = x` are more likely rules.
        const bool isList = values.empty() || values.starts_with('{');
        const bool mayBeRule = heading->section == Section::Start
                                   ? values.find_first_of(" |") != std::string_view::npos
                                   : heading->isAbbreviated && heading->section != Section::Rules;
        if (mayBeRule && !isList) return false;
        const std::optional<RuleHead> head = ruleHeadAt(cursorAt(line.span.begin));
        if (head && head->end > line.span.end && head->sign == layout_.sign) return false;
        inTables_ = false;
        endSection();
        if (heading->section != Section::Rules) {
            section_.emplace(heading->section, Span{heading->end, line.span.end}, reading_);
            reading_.blankOut({line.span.begin, heading->end});
            return true;
        }
        // The first rule may be on this line too.
        Cursor rest = cursorAt(heading->end);
        rest.skipBlanks();
        rulesAreBraced_ = rest.accept("{");
        rest.skipBlanks();
        reading_.blankOut({line.span.begin, rest.offset()});
        inRule_ = false;
        if (rest.offset() >= line.span.end) return true;
        const Line first{{rest.offset(), line.span.end}, line.number, line.indent, true};
        if (const std::optional<std::size_t> begin = startOfStatement(first))
            start(first, *begin);
        else
            passOver(first);
        return true;
    }

    /// `#terminals` is a comment, unless lines that are no rules follow it.
    void readCommentLine(Span line) {
        const std::optional<Heading> heading = headingOf(original_, line);
        if (!heading || heading->end != line.end || !isArrow_) return;
        endSection();
        if (heading->section != Section::Rules) section_.emplace(heading->section, Span{line.end, line.end}, reading_);
    }

    void endSection() {
        if (section_) section_->finish();
        section_.reset();
    }

    bool closesRules(const Line& line) {
        const bool closes = rulesAreBraced_ && isAmong(textOf(line.span), {"}", "};"});
        if (closes) rulesAreBraced_ = inRule_ = false;
        return closes;
    }

    void reportPassedOver() {
        if (layout_.statements.empty()) return;
        // A few lines of any text may have a `:` or an `=`.
        if (!isUnmistakable(layout_.sign) && passedOver_.count() > 3 * layout_.statements.size() + 10)
            reading_.diagnostics.error(passedOver_.first(), "most lines of this file are no rules, from this one on")
                .fix("write each rule as A -> x y | z, or as a ::= x y | z");
        else
            passedOver_.report(reading_);
    }

    Reading& reading_;
    const std::string original_; ///< with its comments
    std::string_view text_;
    bool isArrow_;
    Layout layout_;
    Budget statements_ = wordBudget(reading_.limits);
    HeadHabits habits_;

    bool inRule_ = false; ///< the last statement is a rule, which a line may go on with
    std::size_t ruleIndent_ = 0;
    std::size_t headEnd_ = 0;
    std::optional<SectionList> section_;
    bool rulesAreBraced_ = false;
    PassedOver passedOver_;
    std::set<std::string_view> leftSidesSoFar_;
    bool inTables_ = false; ///< below a title such as `FIRST sets`
};

} // namespace

Layout findStatements(Reading& reading, Notation notation) {
    return LayoutFinder(reading, notation).run();
}

} // namespace cibolo::parsegen
