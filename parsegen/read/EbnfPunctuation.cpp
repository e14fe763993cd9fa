#include "parsegen/read/EbnfPunctuation.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

/// As the comma is in `<list> ::= <item> , <list>`.
bool isBesideLeftSide(const EbnfRule& rule, std::size_t place) {
    const auto isLeftSide = [&](std::size_t other) {
        return other < rule.right.size() && rule.right[other].mention.name == rule.left.mention.name;
    };
    return isLeftSide(place - 1) || isLeftSide(place + 1);
}

class PunctuationDropper {
public:
    PunctuationDropper(EbnfFile& file, const std::set<std::string>& quoted, Reading& reading)
        : file_(file), quoted_(quoted), reading_(reading) {}

    void run() {
        dropRestOfSign();
        dropRuleEnds();
        dropCommas();
    }

private:
    /// A home-made sign, such as `>>>` or `:-`, leaves the same mark at the start of every rule.
    void dropRestOfSign() {
        if (file_.rules.size() < 3 || file_.rules[0].right.empty()) return;
        const Mention rest = file_.rules[0].right[0].mention;
        const auto startsWithRest = [&](const EbnfRule& rule) {
            return !rule.right.empty() && rule.right[0].isMark(rest.name) && !startsOperand(rule.right[0]);
        };
        if (!std::ranges::all_of(file_.rules, startsWithRest)) return;
        reading_.doubt(rest.span,
                       fmt::format("every rule starts with '{}', which is read as part of its sign", rest.name),
                       "put it in quotes if it is a terminal, and otherwise write ::=");
        for (EbnfRule& rule : file_.rules) rule.right.erase(rule.right.begin());
    }

    void dropRuleEnds() {
        for (const std::string_view mark : {";", "."}) {
            const auto endsWithMark = [&](const EbnfRule& rule) {
                return !rule.right.empty() && rule.right.back().isMark(mark);
            };
            const auto ended = static_cast<std::size_t>(std::ranges::count_if(file_.rules, endsWithMark));
            // In classic BNF many rules end in a `;` that is a terminal, but hardly all do.
            const bool isClassic = quoted_.empty() && file_.sign == RuleSign::Produces;
            if (ended == 0 || ended * (isClassic ? 10 : 2) < file_.rules.size() * (isClassic ? 9 : 1)) continue;
            if (isClassic && file_.rules.size() < 3 && file_.rules[0].left.kind == EbnfWord::Kind::Bracketed)
                reading_.doubt(std::ranges::find_if(file_.rules, endsWithMark)->right.back().mention.span,
                               fmt::format("every rule ends with '{}', which is read as no symbol", mark),
                               "put it in quotes if it is a terminal, and otherwise leave it out");
            if (!isClassic) dropExamples(mark);
            for (EbnfRule& rule : file_.rules)
                if (endsWithMark(rule)) rule.right.pop_back();
            return;
        }
    }

    /// `x = 2 * y` is an example of the language, if it lacks the mark that ends the rules and has no part in them.
    void dropExamples(std::string_view endMark) {
        std::set<std::string> used;
        for (const EbnfRule& rule : file_.rules)
            for (const EbnfWord& word : rule.right)
                if (word.isName()) used.insert(word.mention.name);
        std::erase_if(file_.rules, [&](const EbnfRule& rule) {
            const auto isOfGrammar = [&](const EbnfWord& word) {
                return file_.isNonterminal(word) || word.kind == EbnfWord::Kind::Quoted;
            };
            if (rule.right.empty() || rule.right.back().isMark(endMark) || used.contains(rule.left.mention.name) ||
                std::ranges::any_of(rule.right, isOfGrammar))
                return false;
            reading_.doubt(rule.left.mention.span, "this line is taken for an example, and was passed over",
                           fmt::format("if it is a rule, end it with '{}'", endMark), passedOverWarning);
            return true;
        });
    }

    /// ISO puts a comma between any two symbols. One that follows no symbol, as in `{ , name }`, is a terminal.
    void dropCommas() {
        std::size_t commas = 0;
        std::size_t neighbours = 0;
        Span firstComma;
        bool separatesList = false;
        for (const EbnfRule& rule : file_.rules) {
            for (std::size_t place = 0; place < rule.right.size(); ++place) {
                const bool followsOperand = place > 0 && endsOperand(rule.right[place - 1]);
                if (rule.right[place].isMark(",") && !followsOperand && !quoted_.contains(",")) return;
                if (rule.right[place].isMark(",") && commas++ == 0) firstComma = rule.right[place].mention.span;
                if (rule.right[place].isMark(",") && followsOperand && isBesideLeftSide(rule, place))
                    separatesList = true;
                if (followsOperand && startsOperand(rule.right[place])) ++neighbours;
            }
        }
        // With another sign than ISO's, a comma or two show no habit.
        const bool isHabit =
            file_.sign == RuleSign::Equals || quoted_.contains(",") || (!quoted_.empty() && commas > 2);
        const bool isIso = commas > neighbours && isHabit;
        if (commas == 0 || (!isIso && quoted_.size() <= 2 * commas)) return;
        if (!isIso && !quoted_.contains(",") && separatesList) return;
        if (!isIso && !quoted_.contains(","))
            reading_.doubt(firstComma, "this comma is read as joining two symbols",
                           "where it is a terminal, write \",\"");
        for (EbnfRule& rule : file_.rules)
            std::erase_if(rule.right, [](const EbnfWord& word) { return word.isMark(","); });
    }

    EbnfFile& file_;
    const std::set<std::string>& quoted_;
    Reading& reading_;
};

} // namespace

void dropPunctuation(EbnfFile& file, const std::set<std::string>& quoted, Reading& reading) {
    PunctuationDropper(file, quoted, reading).run();
}

} // namespace cibolo::parsegen
