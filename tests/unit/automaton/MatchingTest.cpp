// The automata against the trivial matcher of Expression.hpp.
#include "Built.hpp"
#include "Expression.hpp"
#include "lexgen/automaton/Minimise.hpp"
#include "lexgen/automaton/Subsets.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <map>
#include <set>

namespace cibolo::lexgen {
namespace {

using testing::Atom;
using testing::Dice;
using testing::Expression;
using testing::Places;

std::vector<std::u32string> allTexts(const std::u32string& characters, std::size_t longest) {
    std::vector<std::u32string> texts{U""};
    for (std::size_t next = 0; texts[next].size() < longest; ++next)
        for (const char32_t character : characters) texts.push_back(texts[next] + character);
    return texts;
}

/// By their number of nodes.
std::vector<std::vector<Expression>> allExpressions(std::size_t largest) {
    std::vector<std::vector<Expression>> bySize(largest + 1);
    bySize[1] = {{Expression::Kind::Empty},
                 {Expression::Kind::Atom, {"\"a\"", "", U"a"}},
                 {Expression::Kind::Atom, {"\"b\"", "", U"b"}},
                 {Expression::Kind::Atom, {"[^a]", "", U"a", true}}};
    constexpr std::pair<unsigned, unsigned> counts[] = {
        {0, Expression::unbounded}, {1, Expression::unbounded}, {0, 1}, {2, 3}};
    for (std::size_t size = 2; size <= largest; ++size) {
        for (const Expression& operand : bySize[size - 1])
            for (const auto& [least, most] : counts) bySize[size].push_back(repeated(operand, least, most));
        for (std::size_t leftSize = 1; leftSize + 1 < size; ++leftSize)
            for (const Expression& left : bySize[leftSize])
                for (const Expression& right : bySize[size - 1 - leftSize])
                    for (const auto kind : {Expression::Kind::Sequence, Expression::Kind::Choice})
                        bySize[size].push_back({kind, {}, {left, right}});
    }
    return bySize;
}

std::size_t lastPlace(Places places) {
    return static_cast<std::size_t>(std::bit_width(places)) - 1;
}

TEST(Matching, EverySmallExpressionOnEveryShortText) {
    const std::vector<std::u32string> texts = allTexts(U"abc", 4);
    for (const std::vector<Expression>& ofOneSize : allExpressions(5))
        for (const Expression& expression : ofOneSize) {
            const Built built("bytes; ooo x = " + written(expression) + ";");
            for (const std::u32string& text : texts) {
                const Places places = ends(expression, text, 1);
                ASSERT_EQ(built.match(text), places > 1 ? Match({0, lastPlace(places)}) : std::nullopt)
                    << written(expression) << " on " << quoted(text, Alphabet::Unicode);
            }
        }
}

struct RandomRule {
    Expression lexeme;
    std::optional<Expression> context;
    bool anchored = false;
    bool inSecondMode = false;
};

const std::u32string wideCharacters = U"abñé€😀" + std::u32string{invalidCharacter};

std::vector<RandomRule> randomRules(Dice& dice) {
    const std::vector<Atom> atoms{{"\"a\"", "", U"a"},
                                  {"[ab]", "", U"ab"},
                                  {"\"ñ\"", "", U"ñ"},
                                  {"[é-ñ]", "", U"éñ"},
                                  {"[b€\\u{1F600}]", "", U"b€😀"},
                                  {"[^añ]", "", U"añ", true},
                                  {"[^]", "", U"", true},
                                  {"'É'", "", U"é"},
                                  {"[^b] - [€]", "", U"b€", true}};
    std::vector<RandomRule> rules(1 + dice.below(4));
    for (RandomRule& rule : rules) {
        rule = {randomExpression(dice, atoms, 3), std::nullopt, dice.oneIn(5), dice.oneIn(4)};
        if (dice.oneIn(3)) rule.context = randomExpression(dice, atoms, 2);
    }
    return rules;
}

std::string asCim(const std::vector<RandomRule>& rules) {
    std::string text = "ooo mode second;\n";
    for (std::size_t index = 0; index < rules.size(); ++index) {
        const RandomRule& rule = rules[index];
        text += rule.inSecondMode ? "mode second; " : "mode initial, second; ";
        text += "r" + std::to_string(index) + (rule.anchored ? " = ^" : " = ") + written(rule.lexeme);
        text += (rule.context ? " / " + written(*rule.context) : "") + ";\n";
    }
    return text;
}

/// The longest match with its context; then the earliest rule; then the longest lexeme.
Match slowMatch(const std::vector<RandomRule>& rules, const std::u32string& text, ModeId mode, LinePlace place) {
    Match best;
    std::size_t longest = 0;
    for (std::uint32_t index = 0; index < rules.size(); ++index) {
        const RandomRule& rule = rules[index];
        if ((rule.inSecondMode && mode == initialMode) || (rule.anchored && place == LinePlace::Within)) continue;
        const Places lexemes = ends(rule.lexeme, text, 1);
        for (std::size_t length = text.size(); length > 0; --length) {
            const Places wholes = ends(rule.context.value_or(Expression{}), text, lexemes & Places{1} << length);
            if (wholes == 0 || lastPlace(wholes) <= longest) continue;
            longest = lastPlace(wholes);
            best = {index, length};
        }
    }
    return best;
}

TEST(Matching, RulesWithContextAnchorsModesAndUnicode) {
    Dice dice(1);
    for (unsigned round = 0; round < testing::scaledCases(300); ++round) {
        const std::vector<RandomRule> rules = randomRules(dice);
        const Built built(asCim(rules));
        for (unsigned trial = 0; trial < 60; ++trial) {
            const std::u32string text =
                randomCharacters(dice, wideCharacters.substr(dice.below(3), 2 + dice.below(6)), dice.below(9));
            const ModeId mode{dice.below(2)};
            const LinePlace place = dice.oneIn(2) ? LinePlace::Start : LinePlace::Within;
            ASSERT_EQ(built.match(text, mode, place), slowMatch(rules, text, mode, place))
                << asCim(rules) << quoted(text, Alphabet::Unicode);
        }
    }
}

TEST(Matching, EveryAcceptedRuleIsKeptOnRequest) {
    Dice dice(2);
    for (unsigned round = 0; round < testing::scaledCases(100); ++round) {
        std::vector<RandomRule> rules = randomRules(dice);
        for (RandomRule& rule : rules) rule = {rule.lexeme};
        Spec spec = specFrom(asCim(rules));
        spec.accepting = Accepting::EveryRule;
        const Built built(spec);
        const Dfa& dfa = built.automata.tokens;
        for (const std::u32string& text : allTexts(U"abñ", 3)) {
            StateId state = dfa.start(initialMode, LinePlace::Start);
            for (const char32_t character : text) state = built.step(dfa, state, character);
            std::vector<RuleId> expected;
            for (std::size_t index = 0; index < rules.size() && !text.empty(); ++index)
                if (ends(rules[index].lexeme, text, 1) >> text.size() != 0) expected.emplace_back(index);
            ASSERT_TRUE(dfa.states[state].accepted == expected) << asCim(rules) << quoted(text, Alphabet::Unicode);
        }
    }
}

/// The longest lexeme wins, then the earliest rule, whether or not a character is given back.
TEST(Matching, GivingBackIsLookingAhead) {
    const std::vector<Atom> atoms{{"", "a", U"a"}, {"", "b", U"b"}, {"", "[abñ]", U"abñ"}};
    const std::vector<std::string> endings{"", "[^a]", "[^ab]"};
    Dice dice(3);
    for (unsigned round = 0; round < testing::scaledCases(200); ++round) {
        std::vector<std::pair<Expression, std::string>> rules;
        std::string text;
        while (rules.size() < 3) {
            const Expression lexeme = randomExpression(dice, atoms, 2);
            const std::string spelt = written(lexeme, testing::Spelling::Flex);
            if (spelt.find('{') != std::string::npos) continue; // the notation has no counts
            rules.emplace_back(lexeme, dice.among(endings));
            text += "{r" + std::to_string(rules.size()) + "} -> " + spelt + rules.back().second + "\n";
        }
        const Built built(text, Notation::Definitions);
        for (const std::u32string& input : allTexts(U"abñ", 4)) {
            Match expected;
            for (std::size_t length = 1; length <= input.size(); ++length)
                for (std::uint32_t index = 3; index-- > 0;) {
                    const bool isBarred = length < input.size() &&
                                          rules[index].second.find(built.bytesOf(input[length])) != std::string::npos;
                    if (!isBarred && (ends(rules[index].first, input, 1) >> length & 1U) != 0)
                        expected = {index, length};
                }
            ASSERT_EQ(built.match(input), expected) << text << quoted(input, Alphabet::Unicode);
        }
    }
}

/// Moore's algorithm.
std::size_t distinguishableStates(const StateTable& table) {
    IndexVector<StateId, std::size_t> group(table.states.size());
    for (std::size_t count = 1;;) {
        std::map<std::pair<std::vector<RuleId>, std::vector<std::size_t>>, std::size_t> groups;
        IndexVector<StateId, std::size_t> next;
        for (const StateId state : table.states.ids()) {
            std::vector<std::size_t> row{group[state]};
            for (const ClassId input : table.classes()) row.push_back(group[table.next(state, input)]);
            next.add(groups.try_emplace({table.states[state].accepted, row}, groups.size()).first->second);
        }
        if (std::exchange(count, groups.size()) == groups.size()) return count;
        group = next;
    }
}

TEST(Minimisation, LeavesNoTwoStatesOrClassesAlike) {
    Dice dice(4);
    for (unsigned round = 0; round < testing::scaledCases(100); ++round) {
        const std::string text = asCim(randomRules(dice));
        const Dfa dfa = Built(text).automata.tokens;
        // One state may be kept apart from the dead one, so that a scan does not stop before a lead byte.
        std::size_t doomed = 0;
        std::set<std::vector<StateId>> columns;
        for (StateId state{1}; state.value() < dfa.states.size(); ++state) {
            bool leadsOn = !dfa.states[state].accepted.empty();
            for (const ClassId input : dfa.classes()) leadsOn = leadsOn || dfa.next(state, input) != deadState;
            doomed += leadsOn ? 0 : 1;
        }
        for (const ClassId input : dfa.classes()) {
            std::vector<StateId> column;
            for (const StateId state : dfa.states.ids()) column.push_back(dfa.next(state, input));
            columns.insert(column);
        }
        ASSERT_LE(doomed, 1U) << text;
        ASSERT_EQ(distinguishableStates(dfa), dfa.states.size() - doomed) << text;
        ASSERT_EQ(columns.size(), dfa.classCount) << text;
    }
}

TEST(Minimisation, ThompsonAndFollowposMeetInOneTable) {
    Dice dice(5);
    for (unsigned round = 0; round < testing::scaledCases(200); ++round) {
        std::vector<RandomRule> rules = randomRules(dice);
        Spec spec = specFrom(asCim(rules));
        spec.allowsEmptyLexemeBeforeContext = true; // as it is for an NFA
        const SyntaxTree tree = buildSyntaxTree(spec, writtenRules(spec), EndMarkers::PerRule, {});
        const CharClasses classes = disjointClasses(tree, spec, {});
        const StateTable direct = minimise(buildSubsets(tree, classes, spec, {}).table, Accepting::FirstRule);
        const StateTable byNfa = minimise(buildSubsets(buildNfa(tree), classes, spec, {}).table, Accepting::FirstRule);
        ASSERT_TRUE(direct.transitions == byNfa.transitions && direct.states == byNfa.states &&
                    direct.starts == byNfa.starts)
            << asCim(rules);
    }
}

} // namespace
} // namespace cibolo::lexgen
