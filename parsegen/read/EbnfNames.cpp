#include "parsegen/read/EbnfNames.hpp"

#include "parsegen/read/ArrowSymbols.hpp"
#include "parsegen/read/EmptyWords.hpp"
#include "parsegen/read/LetterRuns.hpp"
#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <functional>

namespace cibolo::parsegen {
namespace {

using NameKind = EbnfWord::Kind;

constexpr std::size_t mostWordsInName = 8;

bool isFirstOfAlternative(const EbnfWords& words, std::size_t place) {
    return place == 0 || words[place - 1].kind == NameKind::Bar || words[place - 1].kind == NameKind::Open;
}

bool isLastOfAlternative(const EbnfWords& words, std::size_t place) {
    const std::size_t next = place + 1;
    return next == words.size() || words[next].kind == NameKind::Bar || words[next].kind == NameKind::Close;
}

/// `<name>` and `name` are one symbol. But in classic BNF a bare word is a terminal: `<if> ::= if <test> then`.
void markKeywords(EbnfFile& file, bool quotesTerminals, Reading& reading) {
    std::size_t bracketed = 0;
    std::size_t bare = 0;
    std::set<std::string> startOwnRule;
    for (const EbnfRule& rule : file.rules) {
        if (rule.left.kind != NameKind::Bracketed) return;
        for (const EbnfWord& word : rule.right) {
            if (word.kind == NameKind::Bracketed) ++bracketed;
            if (word.kind == NameKind::Name && file.isNonterminal(word)) ++bare;
        }
        const bool hasBar = std::ranges::count(rule.right, NameKind::Bar, &EbnfWord::kind) > 0;
        if (!rule.right.empty() && rule.right[0].kind == NameKind::Name &&
            rule.right[0].mention.name == rule.left.mention.name && (!hasBar || isLastOfAlternative(rule.right, 0)))
            startOwnRule.insert(rule.left.mention.name);
    }
    for (EbnfRule& rule : file.rules) {
        for (EbnfWord& word : rule.right) {
            if (word.kind != NameKind::Name || !file.isNonterminal(word)) continue;
            const std::string& name = word.mention.name;
            const bool isPlain = startOwnRule.contains(name);
            if (!isPlain && (quotesTerminals || bracketed < 4 * bare || name.find_first_of("_- ") != std::string::npos))
                continue;
            if (!isPlain)
                reading.doubt(word.mention.span,
                              fmt::format("'{}' is read as a terminal, since it has no angle brackets", name),
                              "put a terminal in quotes, and a nonterminal in brackets");
            word.kind = NameKind::Quoted;
            word.mention.spelling = quotedSpelling(name);
        }
    }
}

/// The keyword `"int"` is not the token `<int>`, so that keeps its brackets.
void keepTokensApart(EbnfFile& file) {
    std::set<std::string> quoted;
    for (const EbnfRule& rule : file.rules)
        for (const EbnfWord& word : rule.right)
            if (word.kind == NameKind::Quoted) quoted.insert(word.mention.name);
    for (EbnfRule& rule : file.rules)
        for (EbnfWord& word : rule.right)
            if (word.kind == NameKind::Bracketed && !file.isNonterminal(word) && quoted.contains(word.mention.name))
                word.mention.name = word.mention.spelling = '<' + word.mention.name + '>';
}

void replaceNames(EbnfFile& file, Reading& reading, const std::function<std::vector<Mention>(const EbnfWord&)>& cut) {
    for (EbnfRule& rule : file.rules) {
        EbnfWords words;
        for (const EbnfWord& word : rule.right) {
            if (word.kind != NameKind::Name) {
                words.push_back(word);
                continue;
            }
            const std::vector<Mention> pieces = cut(word);
            reading.words.spend(pieces.size() - 1, word.mention.span);
            for (const Mention& piece : pieces) words.push_back({NameKind::Name, piece});
        }
        rule.right = std::move(words);
    }
}

/// As in `<S> ::= a<S>b | ab`.
void cutLetterRuns(EbnfFile& file, Reading& reading) {
    LetterRuns runs(reading);
    bool hasBlanks = false;
    for (const EbnfRule& rule : file.rules) {
        const EbnfWords& words = rule.right;
        for (std::size_t place = 0; place < words.size(); ++place) {
            const auto touchesBrackets = [&](std::size_t later, std::size_t other) {
                return later > 0 && later < words.size() && words[later].touchesPrevious &&
                       words[other].kind == NameKind::Bracketed;
            };
            if (words[place].kind == NameKind::Name || words[place].kind == NameKind::Mark)
                runs.note(words[place].mention,
                          touchesBrackets(place, place - 1) || touchesBrackets(place + 1, place + 1));
            hasBlanks = hasBlanks || (place > 0 && words[place].isName() && words[place - 1].isName() &&
                                      !words[place].touchesPrevious);
        }
    }
    const bool isExercise = runs.letterTouchesNonterminal() || std::ranges::all_of(file.leftSides, isShortName);
    if (reading.options.runs != Runs::Letters && (hasBlanks || !isExercise)) return;
    replaceNames(file, reading, [&](const EbnfWord& word) {
        return file.isNonterminal(word) ? std::vector{word.mention} : runs.cut(word.mention);
    });
}

/// As in `E -> T{+T} | aE`. The arrow notation knows how.
void cutJoinedCapitals(EbnfFile& file, Reading& reading) {
    std::vector<ArrowRule> rules(1);
    std::vector<ArrowAlternative>& names = rules[0].alternatives;
    for (const EbnfRule& rule : file.rules)
        for (const EbnfWord& word : rule.right)
            if (word.kind == NameKind::Name) names.push_back({{{ArrowWord::Kind::Bare, word.mention}}});
    cutIntoSymbols(rules, file.leftSides, reading);
    auto next = names.begin();
    replaceNames(file, reading, [&](const EbnfWord&) {
        std::vector<Mention> symbols;
        for (const ArrowWord& symbol : (next++)->words) symbols.push_back(symbol.mention);
        return symbols;
    });
}

void markEmptyWords(EbnfFile& file, bool quotesTerminals, Reading& reading) {
    const auto canBeEmpty = [&](const EbnfWord& word) {
        return (word.isName() || word.kind == NameKind::Mark) && !file.isNonterminal(word);
    };
    const auto asWritten = [&](const EbnfWord& word) {
        const std::string& name = word.mention.name;
        const bool needsBrackets =
            word.kind == NameKind::Bracketed && emptinessOf(name, reading.options) != Emptiness::Always;
        return needsBrackets ? '<' + name + '>' : name;
    };
    std::vector<WordInRule> uses;
    for (const EbnfRule& rule : file.rules) {
        if (rule.right.empty() || rule.right.back().kind == NameKind::Bar) uses.push_back(blankAlternative);
        std::size_t depth = 0;
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            const EbnfWord& word = rule.right[place];
            if (word.kind == NameKind::Open) ++depth;
            if (word.kind == NameKind::Close) --depth;
            if (word.kind > NameKind::Mark) continue;
            const bool isAlone = isFirstOfAlternative(rule.right, place) && isLastOfAlternative(rule.right, place);
            const bool looksEmpty =
                word.mention.name == "\\L" || emptinessOf(word.mention.name, {}) == Emptiness::Always;
            if (quotesTerminals && word.kind == NameKind::Quoted && isAlone && looksEmpty)
                reading.doubt(word.mention.span, "this is read as a terminal, since it has quotes",
                              "for the empty string, write ε without them", doubtfulEmptyWarning);
            uses.push_back({.left = rule.left.mention.name,
                            .word = {asWritten(word), asWritten(word), word.mention.span},
                            .isBare = canBeEmpty(word),
                            .startsAlternative = isFirstOfAlternative(rule.right, place),
                            .endsAlternative = isLastOfAlternative(rule.right, place),
                            .isInGroup = depth > 0});
        }
    }
    // GOLD writes the empty string so. As an operator it would have quotes.
    if (quotesTerminals && file.rules.back().left.kind == NameKind::Bracketed)
        reading.options.emptyWords.emplace_back("<>");
    const std::set<std::string> emptyWords = findEmptyWords(uses, reading);
    for (EbnfRule& rule : file.rules)
        for (EbnfWord& word : rule.right)
            if (canBeEmpty(word) && emptyWords.contains(asWritten(word))) word.kind = NameKind::Empty;
}

/// Where terminals have quotes, several unknown words in a row are more likely a description than tokens.
void reportProse(const EbnfFile& file, Reading& reading) {
    for (const EbnfRule& rule : file.rules) {
        std::size_t inRow = 0;
        for (const EbnfWord& word : rule.right) {
            const bool isUnknown =
                word.kind == NameKind::Name && !file.isNonterminal(word) && !startsWithCapital(word.mention.name);
            inRow = isUnknown ? inRow + 1 : 0;
            const std::string& text = word.mention.name;
            const bool holdsSyntax = (text.size() > 12 && contains(text, '|')) ||
                                     (text.starts_with(' ') && file.leftSides.contains(std::string(trim(text))));
            if (word.kind == NameKind::Quoted && holdsSyntax)
                reading.doubt(word.mention.span, "all of this is read as one terminal",
                              "for a quote as a terminal, write '\"'");
            if (inRow == 3 || (inRow == 2 && rule.right.size() == 2))
                reading.doubt(word.mention.span, "each of these words has no rule, so each is a terminal",
                              "if they describe one token, put them between < and >");
        }
    }
}

} // namespace

void joinNames(EbnfWords& words, const EbnfFile& file) {
    EbnfWords joined;
    for (std::size_t first = 0; first < words.size(); ++first) {
        joined.push_back(words[first]);
        std::string name = words[first].mention.name;
        const std::size_t end = std::min(words.size(), first + mostWordsInName);
        for (std::size_t last = first + 1;
             joined.back().kind == NameKind::Name && last < end && words[last].kind == NameKind::Name; ++last) {
            name += ' ' + words[last].mention.name;
            if (!file.leftSides.contains(name)) continue;
            joined.back().mention = {name, name, {joined.back().mention.span.begin, words[last].mention.span.end}};
            first = last;
        }
    }
    words = std::move(joined);
}

void joinDescriptions(EbnfFile& file, const Reading& reading) {
    const bool hasQuotes = std::ranges::any_of(file.rules, [](const EbnfRule& rule) {
        return std::ranges::count(rule.right, NameKind::Quoted, &EbnfWord::kind) > 0;
    });
    const auto isProse = [&](const EbnfWord& word) {
        return word.kind == NameKind::Name && !file.isNonterminal(word) && !contains(word.mention.name, '_') &&
               unicode::toUpper(word.mention.name) != word.mention.name;
    };
    const auto isSyntax = [&](const EbnfWord& word) { return file.isNonterminal(word) || word.kind == NameKind::Bar; };
    for (EbnfRule& rule : file.rules) {
        EbnfWords& words = rule.right;
        if (!hasQuotes || words.size() < 3 || std::ranges::any_of(words, isSyntax)) continue;
        if (!std::all_of(words.begin(), words.begin() + 3, isProse)) continue;
        const auto end = words.end() - (words.back().isMark(";") || words.back().isMark(".") ? 1 : 0);
        const Span span{words.front().mention.span.begin, (end - 1)->mention.span.end};
        const std::string text = replaceAll(reading.text.substr(span.begin, span.end - span.begin), "\n", " ");
        words.erase(words.begin() + 1, end);
        words.front() = {NameKind::Pattern, {text, text, span}};
    }
}

void decideNames(EbnfFile& file, bool quotesTerminals, Reading& reading) {
    markKeywords(file, quotesTerminals, reading);
    if (quotesTerminals) {
        reportProse(file, reading);
    } else if (std::ranges::all_of(file.rules, [](const EbnfRule& rule) {
                   return rule.left.kind == NameKind::Name && isShortName(rule.left.mention.name);
               })) {
        cutJoinedCapitals(file, reading);
    } else {
        cutLetterRuns(file, reading);
    }
    markEmptyWords(file, quotesTerminals, reading);
    keepTokensApart(file);
}

} // namespace cibolo::parsegen
