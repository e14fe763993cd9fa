#include "parsegen/read/ArrowPunctuation.hpp"

#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

/// The last word, if it has no quotes.
std::string_view lastBareWord(const ArrowAlternative& alternative) {
    const ArrowWords& words = alternative.words;
    return words.empty() || words.back().kind != ArrowWord::Kind::Bare ? std::string_view() : words.back().mention.name;
}

bool isRuleNumber(std::string_view word) {
    return word.size() > 2 && word.starts_with('(') && word.find_first_not_of("0123456789", 1) == word.size() - 1 &&
           word.ends_with(')');
}

/// `[0.25]`, `(1.0)` or `.5`.
bool isProbability(std::string_view word) {
    if (word.size() > 2 && contains("[(", word.front()) && contains("])", word.back()))
        word = word.substr(1, word.size() - 2);
    return word == "1" || (startsWithAny(word, {"0.", "1.", "."}) && isDigit(static_cast<char32_t>(word.back())));
}

void dropProbabilities(std::vector<ArrowRule>& rules, Reading& reading) {
    std::optional<Span> fraction;
    for (const ArrowRule& rule : rules) {
        for (const ArrowAlternative& alternative : rule.alternatives) {
            if (!isProbability(lastBareWord(alternative))) return;
            if (!fraction && contains(lastBareWord(alternative), '.')) fraction = alternative.words.back().mention.span;
        }
    }
    if (!fraction) return;
    reading.doubt(*fraction, "every alternative ends with a probability, which is left out",
                  "remove the probabilities, or put them in quotes if they are terminals");
    for (ArrowRule& rule : rules)
        for (ArrowAlternative& alternative : rule.alternatives) alternative.words.pop_back();
}

void dropLastCharacter(ArrowAlternative& alternative, std::string_view text) {
    Mention& last = alternative.words.back().mention;
    last.name.pop_back();
    last.spelling = last.name;
    // The mark may have been pasted, and so take several bytes.
    std::size_t end = last.span.begin;
    for (Cursor cursor = Cursor::overVisible(text.substr(0, last.span.end), end); !cursor.atEnd(); cursor.take())
        end = cursor.offset();
    last.span.end = end;
    if (last.name.empty()) alternative.words.pop_back();
}

/// Whether every rule ends with the mark, and no alternative before a rule's last does.
bool endsEveryRule(char mark, const std::vector<ArrowRule>& rules) {
    for (const ArrowRule& rule : rules) {
        for (const ArrowAlternative& alternative : rule.alternatives) {
            const std::string_view word = lastBareWord(alternative);
            const bool isLast = &alternative == &rule.alternatives.back();
            if (isLast ? !word.ends_with(mark) : word.size() > 1 && word.ends_with(mark) && !isEllipsis(word))
                return false;
        }
    }
    return true;
}

/// In `Or -> Or | And | And`, the first alternative would be idle and the last a copy. So the first bar is a terminal.
void joinAtOperatorBar(ArrowRule& rule, Reading& reading) {
    std::vector<ArrowAlternative>& alternatives = rule.alternatives;
    const auto onlyWord = [](const ArrowAlternative& alternative) {
        return alternative.words.size() == 1 ? lastBareWord(alternative) : std::string_view();
    };
    const auto idle = std::ranges::find(alternatives, rule.left.name, onlyWord);
    if (alternatives.end() - idle < 2) return;
    const auto next = idle + 1;
    if (onlyWord(*next).empty() || std::ranges::count(alternatives, onlyWord(*next), onlyWord) < 2) return;
    reading.doubt(next->opener, "this bar is read as a terminal, since the alternatives beside it would add nothing",
                  "for a terminal, write '|'; otherwise remove those alternatives");
    idle->words.push_back({ArrowWord::Kind::Quoted, {"|", "'|'", next->opener}});
    idle->words.push_back(next->words[0]);
    idle->span.end = next->span.end;
    alternatives.erase(next);
}

} // namespace

void dropRuleEnds(std::vector<ArrowRule>& rules, Reading& reading) {
    dropProbabilities(rules, reading);
    const auto isNumbered = [](const ArrowRule& rule) { return isRuleNumber(lastBareWord(rule.alternatives.back())); };
    if (rules.size() > 1 && std::ranges::all_of(rules, isNumbered))
        for (ArrowRule& rule : rules) rule.alternatives.back().words.pop_back();

    std::set<std::string> leftSides;
    bool standsAlone = false;
    for (const ArrowRule& rule : rules) {
        leftSides.insert(rule.left.name);
        const ArrowAlternative& last = rule.alternatives.back();
        standsAlone = standsAlone || (last.words.size() == 1 && lastBareWord(last) == ".");
    }
    for (const char mark : {'.', ';', ','}) {
        if (rules.empty() || !endsEveryRule(mark, rules)) continue;
        // In a grammar of a few statements, each of them may well end in a real `;`.
        const bool isPlain = leftSides.size() >= (mark == '.' ? 2 : 3) || standsAlone;
        const bool endsRules = isPlain || mark == '.';
        const std::size_t end = rules.front().alternatives.back().words.back().mention.span.end;
        if (!isPlain && rules.size() > (mark == '.' ? 0 : 1))
            reading.doubt({end - 1, end},
                          fmt::format("every rule ends with '{}', which is read as {}", mark,
                                      endsRules ? "no symbol" : "a terminal"),
                          "put it in quotes if it is a terminal, and otherwise leave it out");
        if (!endsRules) continue;
        for (ArrowRule& rule : rules) dropLastCharacter(rule.alternatives.back(), reading.text);
        return;
    }
}

void fillRanges(ArrowRule& rule, Reading& reading) {
    const auto onlyWord = [&](std::size_t place) {
        const ArrowWords& words = rule.alternatives[place].words;
        return words.size() == 1 ? words[0].mention.name : "";
    };
    std::vector<ArrowAlternative> filled;
    for (std::size_t place = 0; place < rule.alternatives.size(); ++place) {
        const ArrowAlternative& alternative = rule.alternatives[place];
        filled.push_back(alternative);
        const bool isInside = place > 0 && place + 1 < rule.alternatives.size();
        const auto hasDots = [](const ArrowWord& word) {
            return word.kind == ArrowWord::Kind::Bare && contains(word.mention.name, "...");
        };
        const bool isRange = isInside && isEllipsis(lastBareWord(alternative)) && alternative.words.size() == 1;
        if (!isRange && std::ranges::none_of(alternative.words, hasDots)) continue;
        const auto characters = isRange ? charactersBetween(onlyWord(place - 1), onlyWord(place + 1)) : std::nullopt;
        if (!characters || !unicode::continuesName(unicode::decode(characters->front()).code)) {
            reading.doubt(alternative.span, "these dots are read as they stand, since they are in no range of letters",
                          "write the alternatives out, or put the dots in quotes");
            continue;
        }
        reading.words.spend(2 * characters->size(), alternative.span);
        filled.pop_back();
        for (const std::string& name : std::span(*characters).subspan(1, characters->size() - 2))
            filled.push_back(
                {{{ArrowWord::Kind::Quoted, {name, '\'' + name + '\'', alternative.span}}}, alternative.span});
    }
    rule.alternatives = std::move(filled);
}

void decideBars(std::vector<ArrowRule>& rules, Reading& reading) {
    std::set<std::string> leftSides;
    std::vector<ArrowRule*> withBars;
    for (ArrowRule& rule : rules) {
        leftSides.insert(rule.left.name);
        joinAtOperatorBar(rule, reading);
        if (rule.alternatives.size() > 1) withBars.push_back(&rule);
    }
    const std::size_t repeatedLeftSides = rules.size() - leftSides.size();
    if (repeatedLeftSides < 10 * withBars.size()) return;
    for (ArrowRule* rule : withBars) {
        std::vector<ArrowAlternative>& alternatives = rule->alternatives;
        const Span bar = alternatives[1].opener;
        // No one who writes a line for each alternative starts one with an empty alternative.
        const bool isTerminal =
            alternatives[0].words.empty() &&
            !contains(reading.text.substr(rule->left.span.end, alternatives.back().opener.end - rule->left.span.end),
                      '\n');
        if (!isTerminal) {
            reading.doubt(bar, "a bar starts a new alternative here, though other rules have a line for each",
                          "for a terminal, write '|'; otherwise give this alternative a line too");
            continue;
        }
        reading.doubt(bar, "this bar is read as a terminal, since other rules have a line for each alternative",
                      "for a terminal, write '|'; otherwise give the empty alternative a line too");
        ArrowAlternative whole{.span = {bar.begin, alternatives.back().span.end}};
        for (const ArrowAlternative& part : std::span(alternatives).subspan(1)) {
            whole.words.push_back({ArrowWord::Kind::Quoted, {"|", "'|'", part.opener}});
            whole.words.insert(whole.words.end(), part.words.begin(), part.words.end());
        }
        alternatives = {whole};
    }
}

void reportDoubtfulWords(const std::vector<ArrowRule>& rules, Reading& reading) {
    for (const ArrowRule& rule : rules) {
        for (const ArrowAlternative& alternative : rule.alternatives) {
            bool followsEnd = false;
            for (const auto& [kind, word] : alternative.words) {
                if (word.name == " ")
                    reading.doubt(word.span, "this is read as one terminal, a blank",
                                  "for two apostrophes, write \"'\" \"'\"");
                if (kind != ArrowWord::Kind::Bare) continue;
                followsEnd = followsEnd || word.name.find_first_of(",;") != std::string::npos;
                if (followsEnd && (contains(word.name, "->") || contains(word.name, "→")))
                    reading.doubt(word.span, "this second arrow is read as a terminal",
                                  "give each rule a line of its own, or put the arrow in quotes");
            }
        }
    }
}

} // namespace cibolo::parsegen
