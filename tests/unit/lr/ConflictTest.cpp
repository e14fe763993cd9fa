#include "RandomGrammars.hpp"
#include "Reference.hpp"

#include "parsegen/conflicts/Explanation.hpp"
#include "support/text/Strings.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen::testing {
namespace {

/// Checks a derivation against the rules alone, and notes where each of its rules lies among the leaves.
class DerivationCheck {
public:
    DerivationCheck(const Grammar& grammar, const Derivation& derivation) : grammar_(grammar), derivation_(derivation) {
        isReal = subtree(derivation.nodes.front().symbol) && next_ == derivation.nodes.size();
    }

    bool isReal = false;
    std::set<Item> itemsAtDot;

private:
    bool subtree(Symbol expected) {
        if (next_ == derivation_.nodes.size() || derivation_.nodes[next_].symbol != expected) return false;
        const std::optional<RuleId> rule = derivation_.nodes[next_++].rule;
        if (!rule) return ++leaves_, true;
        if (grammar_.rules[*rule].left != expected) return false;
        for (Item item{*rule, 0};; ++item.dot) {
            if (leaves_ == derivation_.dot) itemsAtDot.insert(item);
            const std::optional<Symbol> child = symbolAfterDot(grammar_, item);
            if (!child) return true;
            if (!subtree(*child)) return false;
        }
    }

    const Grammar& grammar_;
    const Derivation& derivation_;
    std::size_t next_ = 0;
    std::size_t leaves_ = 0;
};

std::vector<std::optional<RuleId>> shapeOf(const Derivation& derivation) {
    std::vector<std::optional<RuleId>> rules;
    for (const Derivation::Node& node : derivation.nodes) rules.push_back(node.rule);
    return rules;
}

/// The trees of a sentence, counted up to 2, by rounds over all of its parts.
int countTrees(const Grammar& grammar, const Sentence& sentence) {
    std::map<std::tuple<Symbol, std::size_t, std::size_t>, int> trees;
    for (std::size_t at = 0; at < sentence.size(); ++at) trees[{sentence[at], at, at + 1}] = 1;
    const auto treesOf = [&](NonterminalId left, std::size_t begin) {
        std::map<std::size_t, int> total;
        for (const RuleId rule : grammar.nonterminals[left].rules) {
            std::map<std::size_t, int> ends{{begin, 1}};
            for (const Symbol symbol : grammar.rules[rule].right) {
                std::map<std::size_t, int> further;
                for (const auto& [middle, ways] : ends)
                    for (auto part = trees.lower_bound({symbol, middle, 0});
                         part != trees.lower_bound({symbol, middle + 1, 0}); ++part)
                        further[std::get<2>(part->first)] += ways * part->second;
                ends = further;
            }
            for (const auto& [end, ways] : ends) total[end] = std::min(total[end] + ways, 2);
        }
        return total;
    };
    for (std::size_t begin = sentence.size() + 1; begin-- > 0;) {
        for (bool grew = true; grew;) {
            grew = false;
            for (const NonterminalId left : grammar.nonterminals.ids())
                for (const auto& [end, ways] : treesOf(left, begin))
                    grew = std::exchange(trees[{left, begin, end}], ways) != ways || grew;
        }
    }
    return trees[{addedStart, 0, sentence.size()}];
}

void checkChoice(const Grammar& grammar, const ActionTable& table, const ConflictGroup& group, const Choice& choice) {
    const Conflict& conflict = group.conflicts.front();
    if (!choice.derivation) {
        EXPECT_EQ(group.cause, Cause::WeakLookahead);
        return;
    }
    const Derivation& derivation = *choice.derivation;
    const DerivationCheck check(grammar, derivation);
    ASSERT_TRUE(check.isReal);
    EXPECT_TRUE(choice.item.rule == startRule || check.itemsAtDot.contains(choice.item));
    const std::vector<Symbol> leaves = derivation.leaves();
    if (derivation.dot < leaves.size() || !group.example->unifying) {
        EXPECT_EQ(derivation.dot < leaves.size() ? leaves[derivation.dot] : endMarker, conflict.terminal);
    }
    if (group.example->unifying) return;
    EXPECT_EQ(derivation.nodes.front().symbol, grammar.start());
    StateId state = initialState;
    for (const Symbol symbol : std::span(leaves).first(derivation.dot))
        state = table.automaton.states[state].successor(symbol).value();
    EXPECT_EQ(state, conflict.state);
}

void checkExample(const Grammar& grammar, const ActionTable& table, const ConflictGroup& group) {
    const Counterexample& example = *group.example;
    checkChoice(grammar, table, group, example.chosen);
    checkChoice(grammar, table, group, example.rejected);
    if (!example.unifying) return;
    const Derivation& one = *example.chosen.derivation;
    const Derivation& other = *example.rejected.derivation;
    EXPECT_EQ(one.nodes.front().symbol, other.nodes.front().symbol);
    EXPECT_EQ(one.leaves(), other.leaves());
    EXPECT_EQ(one.dot, other.dot);
    EXPECT_NE(shapeOf(one), shapeOf(other));
    if (example.sentence) {
        EXPECT_EQ(countTrees(grammar, *example.sentence), 2);
    }
}

TEST(Conflicts, EveryExampleIsARealDerivation) {
    RandomGrammars grammars(9, Precedences::None);
    std::map<Cause, int> causes;
    for (std::size_t count = grammarCount(200); count > 0 && !HasFailure(); --count) {
        const Grammar grammar = grammars.next();
        SCOPED_TRACE(listing(grammar));
        const ActionTable table = buildActionTable(grammar, {static_cast<LrAlgorithm>(count % 5)});
        std::size_t explained = 0;
        for (const ConflictGroup& group : explainConflicts(grammar, table, {}, SearchSteps{.forOneGroup = 4000})) {
            ++causes[group.cause];
            explained += group.conflicts.size();
            ASSERT_TRUE(group.example);
            checkExample(grammar, table, group);
        }
        EXPECT_EQ(explained, table.conflicts.size());
    }
    for (const Cause cause : {Cause::MissingPrecedence, Cause::WeakLookahead, Cause::Ambiguity, Cause::MoreLookahead})
        EXPECT_GT(causes[cause], 0);
}

TEST(Conflicts, MoreLookaheadIsNeverSaidOfAnAmbiguity) {
    RandomGrammars grammars(10, Precedences::None);
    int tested = 0;
    for (std::size_t count = grammarCount(300); count > 0; --count) {
        const Grammar grammar = grammars.next();
        const ActionTable table = buildActionTable(grammar, {LrAlgorithm::Lalr});
        if (table.conflicts.size() != 1 || table.conflicts[0].rules.size() != (table.conflicts[0].shifts ? 1U : 2U))
            continue;
        if (explainConflicts(grammar, table, {}, SearchSteps{.forOneGroup = 4000})[0].cause != Cause::MoreLookahead)
            continue;
        ++tested;
        for (const Sentence& sentence : languageUpTo(grammar, 6))
            ASSERT_EQ(countTrees(grammar, sentence), 1) << listing(grammar);
    }
    EXPECT_GT(tested, 3);
}

TEST(Conflicts, HundredsOfOperatorConflictsAreOneGroupThatItsLinesSettle) {
    std::string rules = "E -> n | - E | E ? E : E | E [ E ]";
    for (const std::string_view sign : split("+ - * / % ^ = == != < > <= >= && & << >> and or xor in is", " "))
        rules += " | E " + std::string(sign) + " E";
    const Grammar grammar = grammarOf(rules);
    const auto groups = explainConflicts(grammar, buildActionTable(grammar, {}));
    ASSERT_EQ(groups.size(), 1U);
    EXPECT_GT(groups[0].conflicts.size(), 500U);
    std::string declarations;
    for (const AddedLine& line : groups[0].linesToAdd) declarations += line.text + '\n';
    const Grammar mended = grammarOf(declarations + rules);
    EXPECT_EQ(buildActionTable(mended, {}).counts(), ConflictCounts{});
}

TEST(Conflicts, OnlyTheGroupsThatAreShownAreSearched) {
    const Grammar grammar = grammarOf("S -> x A | y B\nA -> A A | a\nB -> B B | b");
    const auto groups = explainConflicts(grammar, buildActionTable(grammar, {}), {}, {.groupsShown = 1});
    ASSERT_EQ(groups.size(), 2U);
    EXPECT_EQ(groups[0].cause, Cause::Ambiguity);
    EXPECT_FALSE(groups[1].example);
}

TEST(Conflicts, WithNoStepsGroupsStillCoverEveryConflict) {
    const Grammar grammar = grammarOf("S -> S S | a");
    const auto groups = explainConflicts(grammar, buildActionTable(grammar, {}), {}, {0, 0, 0});
    ASSERT_EQ(groups.size(), 1U);
    EXPECT_EQ(groups[0].cause, Cause::Undecided);
    EXPECT_FALSE(groups[0].example);
}

} // namespace
} // namespace cibolo::parsegen::testing
