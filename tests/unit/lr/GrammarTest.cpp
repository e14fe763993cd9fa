#include "RandomGrammars.hpp"
#include "Reference.hpp"

#include "parsegen/grammar/FirstFollow.hpp"

#include <gtest/gtest.h>

#include <map>

namespace cibolo::parsegen::testing {
namespace {

/// The textbook's loop, with the empty string as a member of FIRST.
struct TextbookSets {
    static constexpr int emptyString = -1;
    std::map<NonterminalId, std::set<int>> first;
    std::map<NonterminalId, std::set<int>> follow{{addedStart, {0}}};

    explicit TextbookSets(const Grammar& grammar) {
        for (bool grew = true; grew;) {
            const TextbookSets before = *this;
            for (const Rule& rule : grammar.rules) apply(rule);
            grew = first != before.first || follow != before.follow;
        }
    }

    std::set<int> firstOf(std::span<const Symbol> symbols) {
        std::set<int> result{emptyString};
        for (const Symbol symbol : symbols) {
            if (result.erase(emptyString) == 0) break;
            result.merge(symbol.isTerminal() ? std::set{static_cast<int>(symbol.terminal().value())}
                                             : std::set(first[symbol.nonterminal()]));
        }
        return result;
    }

    void apply(const Rule& rule) {
        first[rule.left].merge(firstOf(rule.right));
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            if (rule.right[place].isTerminal()) continue;
            std::set<int> next = firstOf(std::span(rule.right).subspan(place + 1));
            if (next.erase(emptyString) > 0) next.merge(std::set(follow[rule.left]));
            follow[rule.right[place].nonterminal()].merge(next);
        }
    }
};

std::set<int> numbersIn(const TerminalSet& terminals) {
    std::set<int> numbers;
    for (const TerminalId terminal : terminals) numbers.insert(static_cast<int>(terminal.value()));
    return numbers;
}

TEST(FirstFollow, ComponentsAndRoundsGiveTheTextbooksSets) {
    RandomGrammars grammars(1, Precedences::None);
    for (std::size_t count = grammarCount(200); count > 0; --count) {
        const Grammar grammar = grammars.next();
        TextbookSets expected(grammar);
        FirstFollowRecord record;
        for (const FirstFollow& sets : {computeFirstFollow(grammar), computeFirstFollow(grammar, &record)}) {
            for (const NonterminalId id : grammar.nonterminals.ids()) {
                std::set<int> first = numbersIn(sets.first[id]);
                if (sets.nullable[id]) first.insert(TextbookSets::emptyString);
                ASSERT_EQ(first, expected.first[id]) << listing(grammar);
                ASSERT_EQ(numbersIn(sets.follow[id]), expected.follow[id]) << listing(grammar);
            }
        }
    }
}

TEST(FirstFollow, RecordsTheRoundOfEachStep) {
    const Grammar grammar = grammarOf("S -> A B\nA -> B | a\nB -> b | ε\n");
    FirstFollowRecord record;
    computeFirstFollow(grammar, &record);
    std::string nullable;
    for (const auto& step : record.nullable)
        nullable += std::to_string(step.round) + grammar.name(grammar.rules[step.rule].left) + ' ';
    EXPECT_EQ(nullable, "1B 2A 3S 4S' ");
    std::string first;
    for (const auto& step : record.first)
        for (const TerminalId terminal : step.added)
            first += std::to_string(step.round) + grammar.name(step.reason.target) + grammar.name(terminal) + ' ';
    EXPECT_EQ(first, "1Aa 1Bb 2Sa 2Sb 2Ab 3S'a 3S'b ");
}

TEST(Sentences, ShortestAndRandomOnesAreInTheLanguage) {
    RandomGrammars grammars(2, Precedences::None);
    for (std::size_t count = grammarCount(60); count > 0; --count) {
        const Grammar grammar = grammars.next();
        const auto shortest = ShortestStrings(grammar).expand({{addedStart}}, 2);
        if (!shortest) continue;
        const std::set<Sentence> language = languageUpTo(grammar, shortest->size() + 2);
        EXPECT_TRUE(language.contains(*shortest)) << listing(grammar);
        for (const Sentence& sentence : language) ASSERT_GE(sentence.size(), shortest->size());
        SentenceGenerator generator(grammar, count);
        for (int sample = 0; sample < 10; ++sample)
            ASSERT_TRUE(language.contains(generator.next(2))) << listing(grammar);
    }
}

TEST(Sentences, GeneratorReachesEveryShortSentence) {
    const Grammar grammar = grammarOf("S -> ( S ) S | x | ε");
    SentenceGenerator generator(grammar, 1);
    std::set<Sentence> seen;
    for (int sample = 0; sample < 2000; ++sample) seen.insert(generator.next(3));
    EXPECT_EQ(seen, languageUpTo(grammar, 3));
}

TEST(Checks, UselessPartsAreLeftOut) {
    Grammar grammar = grammarOf("S -> a | B C\nB -> b\nC -> c C | c\nD -> d");
    grammar.rules[RuleId{5}].right.emplace_back(NonterminalId{3});
    const ReducedGrammar reduced = withoutUseless(grammar, findUseful(grammar));
    EXPECT_EQ(listing(reduced.grammar), "\nS' -> S\nS -> a\n");
}

std::string valueTypes(const Grammar& grammar) {
    std::string text;
    for (const Nonterminal& each : grammar.nonterminals)
        if (each.origin == Origin::Helper) text += each.name + " : " + (each.type ? each.type->text : "none") + '\n';
    return text;
}

TEST(Bnf, HelpersHaveTheTypesOfTheirParts) {
    const Grammar grammar = grammarOf(R"g(S ::= N* N? ("," N)+ (<K> "=" N) ("+" | "-") N ** ";" (N | V) V* N* ;
                                          N : int ::= <D> { return 1; } ;
                                          V ::= <V> ;)g");
    EXPECT_EQ(valueTypes(grammar), R"g(N* : std::vector<int>
N? : std::optional<int>
("," N) : int
("," N)+ : std::vector<int>
(<K> "=" N) : std::tuple<Token, int>
("+" | "-") : Token
(N ++ ";") : std::vector<int>
(N ** ";") : std::vector<int>
(N | V) : none
V* : none
)g");
}

TEST(Bnf, RepetitionsMeanWhatTheirPlainRulesDo) {
    const Grammar brief = grammarOf("S ::= <a>? (<b> | <c> <a>)+ <a> ** <b> <c>* ;");
    const Grammar plain =
        grammarOf("S -> P Q R T\nP -> a | ε\nQ -> b | c a | Q Q\nR -> U | ε\nU -> a | a b U\nT -> c T |");
    EXPECT_EQ(languageUpTo(brief, 5), languageUpTo(plain, 5));
}

TEST(Bnf, BracesAndMarksInsideLiteralsAndCommentsAreText) {
    const std::string code = R"g( f("}@x", '}', 1'000, R"d(")}")d"); /* } $1 */ { g(@a, @$); } // }
)g";
    const Semantics semantics = grammarOf("S ::= <x> <y>[a] {" + code + "} ;").rules[RuleId{1}].semantics;
    EXPECT_EQ(semantics.action.text, code);
    ASSERT_EQ(semantics.marks.size(), 2U);
    EXPECT_EQ(code.substr(semantics.marks[0].offset, semantics.marks[0].length), "@a");
    EXPECT_EQ(semantics.marks[0].symbol, 1U);
    EXPECT_EQ(semantics.marks[1].symbol, std::nullopt);
}

TEST(Bnf, PastedCodeIsRetypedOutsideStraightQuotes) {
    const Grammar grammar = grammarOf("S ::= <x> {\u00A0f(“a}”, \"“–”\", 1 – 2); } ;");
    EXPECT_EQ(grammar.rules[RuleId{1}].semantics.action.text, " f(\"a}\", \"“–”\", 1 - 2); ");
}

} // namespace
} // namespace cibolo::parsegen::testing
