#include "parsegen/read/LineBars.hpp"

#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

namespace cibolo::parsegen {
namespace {

/// Each part is a view of the reading's text.
struct RuleInLines {
    std::string_view left;
    std::string_view right;
    std::vector<std::string_view> lines; ///< those of the right side that have symbols, trimmed
    bool startsBelow;                    ///< nothing follows the sign on its own line

    bool hasBar() const { return contains(right, '|'); }
    bool startsWithBar() const { return startsBelow && lines[0].starts_with('|'); }
};

bool startsLikeAlternative(std::string_view line) {
    Cursor cursor(line);
    return cursor.at("|") || takeRuleSign(cursor).value_or(RuleSign::Equals) != RuleSign::Equals;
}

/// Whether the left side comes again, with nothing that could make it optional.
/// As one alternative, such a rule would never end.
bool mustRecurse(const RuleInLines& rule) {
    if (rule.right.find_first_of("[{?") != std::string_view::npos || contains(rule.right, ")*")) return false;
    const auto isBlankAt = [&](std::size_t place) {
        return place >= rule.right.size() || contains(" \t\n", rule.right[place]);
    };
    for (std::size_t place = 1; place < rule.right.size(); ++place)
        if (isBlankAt(place - 1) && rule.right.substr(place).starts_with(rule.left) &&
            isBlankAt(place + rule.left.size()))
            return true;
    return false;
}

/// Long rules of EBNF are often broken at a bracket or a comma.
bool breaksAtMark(std::string_view above, std::string_view line) {
    return contains("([{,", above.back()) || contains("([{)]},", line.front());
}

class BarMender {
public:
    BarMender(const Layout& layout, Reading& reading) : reading_(reading), text_(reading.text) {
        Budget lines = wordBudget(reading.limits);
        for (const Span statement : layout.statements) {
            const std::optional<RuleHead> head =
                ruleHeadAt(Cursor::overVisible(text_.substr(0, statement.end), statement.begin));
            if (!head) continue;
            RuleInLines rule{.left = text_.substr(head->name.begin, head->name.end - head->name.begin),
                             .right = text_.substr(head->end, statement.end - head->end)};
            ++timesDefined_[rule.left];
            for (std::string_view rest = trim(rule.right); !rest.empty();) {
                const std::string_view line = trim(rest.substr(0, rest.find('\n')));
                lines.spend(1, statement);
                if (line != ";" && line != ".") rule.lines.push_back(line);
                rest = trim(rest.substr(line.size()));
            }
            rule.startsBelow = trim(rule.right.substr(0, rule.right.find('\n'))).empty();
            if (!rule.lines.empty()) rules_.push_back(std::move(rule));
        }
    }

    void run(bool isArrow) {
        const auto withBars = static_cast<std::size_t>(std::ranges::count_if(rules_, &RuleInLines::hasBar));
        const auto hasAlternativeOnEachLine = [&](const RuleInLines& rule) {
            return lacksBars(rule) && timesDefined_[rule.left] == 1 && mustRecurse(rule);
        };
        const bool fileLacksBars =
            10 * withBars <= rules_.size() && std::ranges::any_of(rules_, hasAlternativeOnEachLine);
        dropFirstBars(withBars);
        for (const RuleInLines& rule : rules_) {
            if (fileLacksBars ? lacksBars(rule) : hasAlternativeOnEachLine(rule))
                addBars(rule);
            else
                checkLineEnds(rule, isArrow);
        }
    }

private:
    Span spanOf(std::string_view part) const {
        const auto begin = static_cast<std::size_t>(part.data() - text_.data());
        return {begin, begin + part.size()};
    }

    static bool lacksBars(const RuleInLines& rule) {
        return rule.lines.size() > 1 && !rule.hasBar() && std::ranges::none_of(rule.lines, startsLikeAlternative);
    }

    /// It would be odd if nearly every choice started with an empty alternative.
    void dropFirstBars(std::size_t rulesWithBars) {
        const auto count = static_cast<std::size_t>(std::ranges::count_if(rules_, &RuleInLines::startsWithBar));
        if (count < 3 || 4 * count < 3 * rulesWithBars) return;
        for (const RuleInLines& rule : rules_) {
            if (!rule.startsWithBar()) continue;
            const Span bar = spanOf(rule.lines[0].substr(0, 1));
            if (count < rules_.size())
                reading_.doubt(bar, "this first bar is read as layout, and not as an empty alternative",
                               "for an empty alternative, write ε before it; otherwise remove it");
            reading_.blankOut(bar);
        }
    }

    /// Each bar takes the place of the blank before its line.
    void addBars(const RuleInLines& rule) {
        reading_.doubt(spanOf(rule.left), "each line of this rule is read as an alternative",
                       "put | between the alternatives, and keep each on one line");
        for (std::size_t place = 1; place < rule.lines.size(); ++place)
            reading_.text[spanOf(rule.lines[place]).begin - 1] = '|';
    }

    void checkLineEnds(const RuleInLines& rule, bool isArrow) {
        // Where other lines start an alternative, one that does not may have lost its bar.
        const bool breaksAtBars = std::ranges::any_of(
            rule.lines, [](std::string_view line) { return line.starts_with('|') || line.ends_with('|'); });
        for (std::size_t place = 1; place < rule.lines.size(); ++place) {
            const std::string_view above = rule.lines[place - 1];
            const std::string_view line = rule.lines[place];
            if (above.size() > 2 && above.ends_with(" |") && line.starts_with("| ")) {
                const Span bar = spanOf(line.substr(0, 1));
                reading_.doubt(bar, "this bar and the one that ends the line above are read as one",
                               "for an empty alternative, write ε between them; otherwise remove one");
                reading_.blankOut(bar);
            } else if (!above.ends_with('|') && !startsLikeAlternative(line) &&
                       (isArrow || (breaksAtBars && !breaksAtMark(above, line)))) {
                reading_.doubt(spanOf(line),
                               isArrow ? "this line has no '->', so it goes on with the alternative above"
                                       : "this line has no bar, so it goes on with the alternative above",
                               "start it with | if it is an alternative of its own; otherwise join the two lines");
            }
        }
    }

    Reading& reading_;
    std::string_view text_;
    std::vector<RuleInLines> rules_;
    std::map<std::string_view, std::size_t> timesDefined_;
};

} // namespace

void mendLineBars(const Layout& layout, bool isArrow, Reading& reading) {
    BarMender(layout, reading).run(isArrow);
}

} // namespace cibolo::parsegen
