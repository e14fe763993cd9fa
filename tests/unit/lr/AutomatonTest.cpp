#include "RandomGrammars.hpp"
#include "Reference.hpp"

#include "parsegen/conflicts/Classification.hpp"
#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/lr/ItemSets.hpp"
#include "parsegen/lr/Recognition.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen::testing {
namespace {

constexpr LrAlgorithm allAlgorithms[] = {LrAlgorithm::Lr0, LrAlgorithm::Slr, LrAlgorithm::Lalr, LrAlgorithm::Ielr,
                                         LrAlgorithm::Lr1};

std::vector<Item> sweptClosure(const Grammar& grammar, std::vector<Item> items) {
    for (std::size_t before = 0; before != items.size();) {
        before = items.size();
        for (const RuleId rule : grammar.rules.ids()) {
            const auto awaits = [&](Item item) {
                return symbolAfterDot(grammar, item) == Symbol(grammar.rules[rule].left);
            };
            if (std::ranges::any_of(items, awaits) && std::ranges::count(items, Item{rule, 0}) == 0)
                items.push_back({rule, 0});
        }
    }
    return items;
}

TEST(Automaton, ItemsAndStatesAreInTheCoursesOrder) {
    RandomGrammars grammars(3, Precedences::None);
    for (std::size_t count = grammarCount(100); count > 0; --count) {
        const Grammar grammar = count % 4 == 0 ? grammars.nextWithKeywords() : grammars.next();
        const Automaton automaton = buildAutomaton(grammar, allAlgorithms[count % 5]);
        const ItemSets sets(grammar, automaton);
        std::size_t made = 1;
        for (const StateId state : automaton.states.ids()) {
            std::vector<Item> listed;
            for (const ListedItem& each : sets.items(state)) listed.push_back(each.item);
            ASSERT_EQ(listed, sweptClosure(grammar, automaton.states[state].kernel)) << listing(grammar);
            for (const Transition& transition : sets.transitions(state)) {
                ASSERT_LE(transition.target.value(), made);
                ASSERT_EQ(transition.madeTarget, transition.target.value() == made);
                if (transition.madeTarget) ++made;
            }
        }
    }
}

using Lr1Items = std::set<std::pair<Item, TerminalId>>;

Lr1Items lr1Closure(const Grammar& grammar, const FirstFollow& sets, Lr1Items items) {
    for (std::size_t before = 0; before != items.size();) {
        before = items.size();
        for (const auto& [item, lookahead] : items) {
            const std::optional<Symbol> next = symbolAfterDot(grammar, item);
            if (!next || next->isTerminal()) continue;
            const std::vector<Symbol>& right = grammar.rules[item.rule].right;
            std::vector<Symbol> after(right.begin() + item.dot + 1, right.end());
            after.emplace_back(lookahead);
            for (const TerminalId terminal : sets.firstOf(after))
                for (const RuleId rule : grammar.nonterminals[next->nonterminal()].rules)
                    items.insert({{rule, 0}, terminal});
        }
    }
    return items;
}

/// Knuth's item sets, each with the state that the same symbols lead to in `automaton`.
std::set<std::pair<StateId, Lr1Items>> knuthsCollection(const Grammar& grammar, const Automaton& automaton) {
    const FirstFollow sets = computeFirstFollow(grammar);
    std::set<std::pair<StateId, Lr1Items>> found;
    std::vector<std::pair<StateId, Lr1Items>> pending{{initialState, {{{startRule, 0}, endMarker}}}};
    while (!pending.empty()) {
        const auto [entry, isNew] =
            found.emplace(pending.back().first, lr1Closure(grammar, sets, pending.back().second));
        pending.pop_back();
        if (!isNew) continue;
        std::map<Symbol, Lr1Items> moves;
        for (const auto& [item, lookahead] : entry->second)
            if (const auto next = symbolAfterDot(grammar, item))
                moves[*next].insert({{item.rule, item.dot + 1}, lookahead});
        for (const auto& [symbol, kernel] : moves)
            pending.emplace_back(automaton.states[entry->first].successor(symbol).value(), kernel);
    }
    return found;
}

TEST(Automaton, LookaheadsAreThoseOfKnuthsItemsMerged) {
    RandomGrammars grammars(4, Precedences::None);
    for (std::size_t count = grammarCount(45); count > 0; --count) {
        const Grammar grammar = grammars.next();
        const Automaton automaton = buildAutomaton(grammar, allAlgorithms[2 + count % 3]);
        const auto collection = knuthsCollection(grammar, automaton);
        IndexVector<StateId, Lr1Items> merged(automaton.states.size());
        for (const auto& [state, items] : collection) merged[state].insert(items.begin(), items.end());
        const ItemSets sets(grammar, automaton);
        for (const StateId state : automaton.states.ids()) {
            Lr1Items listed;
            for (const ListedItem& each : sets.items(state))
                for (const TerminalId terminal : *each.lookahead) listed.emplace(each.item, terminal);
            ASSERT_EQ(listed, merged[state]) << listing(grammar);
        }
        if (automaton.algorithm == LrAlgorithm::Lr1) {
            EXPECT_EQ(collection.size(), automaton.states.size());
        }
    }
}

TEST(ActionTable, AcceptsTheLanguageWhereItHasNoConflict) {
    RandomGrammars grammars(5, Precedences::None);
    std::map<LrAlgorithm, int> tested;
    for (std::size_t count = grammarCount(400); count > 0; --count) {
        const Grammar grammar = grammars.next();
        std::optional<std::set<Sentence>> language;
        const std::size_t length = 8 - grammar.terminals.size() + (count % 8 == 0 ? 2 : 1);
        for (const LrAlgorithm algorithm : allAlgorithms) {
            const ActionTable table = buildActionTable(grammar, {algorithm});
            if (!table.conflicts.empty()) continue;
            ++tested[algorithm];
            if (!language) language = languageUpTo(grammar, length);
            for (const Sentence& input : allStringsUpTo(grammar, length))
                ASSERT_EQ(recognise(grammar, table, input).accepted, language->contains(input)) << listing(grammar);
        }
    }
    for (const LrAlgorithm algorithm : allAlgorithms) EXPECT_GT(tested[algorithm], 20);
}

/// Whether, after any symbols, `table` acts as the canonical table does wherever that has an action.
bool actsLike(const Grammar& grammar, const ActionTable& canonical, const ActionTable& table) {
    std::set<std::pair<StateId, StateId>> seen{{initialState, initialState}};
    for (std::vector pending(seen.begin(), seen.end()); !pending.empty();) {
        const auto [exact, merged] = pending.back();
        pending.pop_back();
        const auto visit = [&](StateId one, StateId other) {
            if (seen.emplace(one, other).second) pending.emplace_back(one, other);
        };
        for (const TerminalId terminal : grammar.terminals.ids()) {
            const Action wanted = canonical.at(exact, terminal);
            const Action found = table.at(merged, terminal);
            if (wanted.kind == Action::Kind::Error && found.kind == Action::Kind::Reduce) continue;
            if (wanted.kind != found.kind || wanted.rule != found.rule) return false;
            if (wanted.kind == Action::Kind::Shift) visit(wanted.target, found.target);
        }
        for (const Goto& edge : canonical.automaton.states[exact].gotos)
            visit(edge.target, table.automaton.states[merged].successor(edge.nonterminal).value());
    }
    return true;
}

TEST(ActionTable, IelrActsAsCanonicalLr1Does) {
    RandomGrammars grammars(6, Precedences::Some);
    int lalrDiffers = 0;
    for (std::size_t count = grammarCount(1000); count > 0; --count) {
        const Grammar grammar = grammars.next();
        const ActionTable canonical = buildActionTable(grammar, {LrAlgorithm::Lr1});
        const ActionTable ielr = buildActionTable(grammar, {LrAlgorithm::Ielr});
        ASSERT_TRUE(actsLike(grammar, canonical, ielr)) << listing(grammar);
        if (!actsLike(grammar, canonical, buildActionTable(grammar, {LrAlgorithm::Lalr}))) ++lalrDiffers;
    }
    EXPECT_GT(lalrDiffers, 20);
}

TEST(ActionTable, CellsAgreeWithLookUps) {
    RandomGrammars grammars(7, Precedences::Some);
    for (std::size_t count = grammarCount(200); count > 0; --count) {
        const Grammar grammar = grammars.next();
        const ActionTable table =
            buildActionTable(grammar, {allAlgorithms[count % 5], static_cast<StateOrder>(count % 2)});
        for (const StateId state : table.automaton.states.ids()) {
            const std::vector<Cell> cells = table.cells(state);
            auto cell = cells.begin();
            for (const TerminalId terminal : grammar.terminals.ids()) {
                const Action listed = cell != cells.end() && cell->terminal == terminal ? cell++->action : Action{};
                ASSERT_EQ(listed, table.at(state, terminal)) << listing(grammar);
            }
            ASSERT_EQ(cell, cells.end());
        }
    }
}

TEST(ActionTable, KeepsEachLoserWithItsReason) {
    const Grammar grammar = grammarOf("%nonassoc <\n%left +\n%right ^\nE -> E < E | E + E | E ^ E | E E | n");
    const ActionTable table = buildActionTable(grammar, {LrAlgorithm::Lalr});
    std::set<std::string> losers;
    for (const std::vector<Overruled>& row : table.overruled)
        for (const Overruled& loser : row)
            losers.insert(grammar.name(loser.terminal) + (loser.rule ? " r" : " s") +
                          std::to_string(loser.rule.value_or(loser.rival.value_or(startRule)).value()) + ' ' +
                          "PLRNSE"[static_cast<int>(loser.reason)]);
    for (const char* expected : {"< s1 N", "< r1 N", "+ r1 P", "+ s2 L", "< s2 P", "^ r3 R", "n r4 S"})
        EXPECT_TRUE(losers.contains(expected)) << expected;
}

std::string classesOf(const std::string& text) {
    const Classification classes = classify(grammarOf(text));
    std::string answers = classes.ll1.witness ? "-" : "L";
    for (const LrVerdict& verdict : classes.lr) answers += verdict.answer == LrVerdict::Answer::Yes ? 'y' : '-';
    return answers;
}

TEST(Classification, TellsTheTextbooksExamplesApart) {
    EXPECT_EQ(classesOf("S -> ( S ) | x"), "Lyyyy");
    EXPECT_EQ(classesOf("E -> E + T | T\nT -> T * x | x"), "--yyy");
    EXPECT_EQ(classesOf("S -> L = R | R\nL -> * R | id\nR -> L"), "---yy");
    EXPECT_EQ(classesOf("S -> A a A b | B b B a\nA -> ε\nB -> ε"), "L--yy");
    EXPECT_EQ(classesOf("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c"), "----y");
    EXPECT_EQ(classesOf("%left +\nE -> E + E | x"), "-----");
}

TEST(Classification, AgreesWithTheCanonicalTable) {
    RandomGrammars grammars(8, Precedences::None);
    for (std::size_t count = grammarCount(300); count > 0; --count) {
        const Grammar grammar = grammars.next();
        const Classification classes = classify(grammar);
        const bool isLr1 = buildActionTable(grammar, {LrAlgorithm::Lr1}).conflicts.empty();
        ASSERT_EQ(classes.lr.back().answer == LrVerdict::Answer::Yes, isLr1) << listing(grammar);
        ASSERT_TRUE(isLr1 || classes.ll1.witness) << listing(grammar);
    }
}

} // namespace
} // namespace cibolo::parsegen::testing
