// On a grammar without conflicts, every method must do what a general recogniser does.
#include "Earley.hpp"
#include "Fixture.hpp"
#include "parsegen/ll/LlConflicts.hpp"

namespace cibolo::parsegen {
namespace {

Sentence withEnd(Sentence sentence) {
    sentence.push_back(endMarker);
    return sentence;
}

/// Checks that each node is an instance of its rule and starts where it should, and gives the leaves.
Sentence checkedLeaves(const Grammar& grammar, const Tree& tree) {
    Sentence leaves;
    std::size_t column = 1;
    for (const auto& [node, depth] : tree.preorder()) {
        if (node.isToken()) {
            leaves.emplace_back(node.symbol());
            continue;
        }
        std::vector<Symbol> right;
        for (const Tree::Node child : node.children())
            right.push_back(child.isToken() ? Symbol(TerminalId{child.symbol()}) : NonterminalId{child.symbol() + 1});
        EXPECT_TRUE(right == grammar.rules[RuleId{node.rule()}].right);
        EXPECT_EQ(node.name(), grammar.name(grammar.rules[RuleId{node.rule()}].left));
        EXPECT_GE(node.position().column, column);
        column = node.position().column;
    }
    EXPECT_EQ(tree.root().name(), grammar.name(grammar.start()));
    return leaves;
}

void expectAsEarley(const Grammar& grammar, const std::vector<const Parser*>& parsers, const Sentence& input) {
    SCOPED_TRACE(describe(grammar, input));
    Earley earley(grammar);
    const std::size_t taken = earley.takeAll(withEnd(input));
    for (const Parser* parser : parsers) {
        const auto result = parser->parse(input, {Recovery::None});
        ASSERT_EQ(static_cast<bool>(result), taken > input.size());
        if (result) {
            ASSERT_TRUE(checkedLeaves(grammar, *result) == input);
            continue;
        }
        std::set<TerminalId> expected;
        for (const NamedTerminal& terminal : result.errors()[0].expected) expected.emplace(terminal.number);
        ASSERT_EQ(result.errors()[0].position.offset, taken);
        ASSERT_TRUE(expected == earley.expected()) << printedErrors(result);
    }
}

TEST(Language, LrParsersStopWhereEarleyDoesAndExpectTheSame) {
    RandomCases random;
    for (std::size_t tried = 0; tried < scaled(150);) {
        const Grammar grammar = random.grammar();
        const ActionTable table = buildActionTable(grammar, {static_cast<LrAlgorithm>(tried % 5)});
        if (!table.conflicts.empty()) continue;
        ++tried;
        const Parser fast(packLr(grammar, table, LrPacking::Fast));
        const Parser plain(packLr(grammar, table, LrPacking::Tracing));
        for (std::size_t trial = 0; trial < 8; ++trial)
            expectAsEarley(grammar, {&fast, &plain}, random.input(grammar, trial % 3));
    }
}

bool putsOffAReduction(const LlTable& table) {
    for (const Procedure& procedure : table.transformed.procedures)
        for (const Alternative& alternative : procedure.alternatives)
            for (const Completion& completion : alternative.completions)
                if (completion.depth > 0) return true;
    return false;
}

TEST(Language, LlParsersBuildTheTreesOfTheGrammarAsWritten) {
    RandomCases random;
    // Grammars are sorted by the rarest thing that was done to them, and each sort must fill its quota.
    std::map<std::string, std::size_t> quotas = {{"delay", 2}, {"merge", 20}, {"substitute", 30}, {"other", 60}};
    for (auto& [sort, quota] : quotas) quota = scaled(quota);
    while (!quotas.empty()) {
        const Grammar grammar = random.grammar();
        const LlTable table = buildLlTable(grammar, Steps::Record);
        const auto did = [&](TransformationStep::Kind kind) {
            return std::ranges::any_of(table.transformed.steps, [&](const auto& step) { return step.kind == kind; });
        };
        const auto quota = quotas.find(putsOffAReduction(table)                    ? "delay"
                                       : did(TransformationStep::Kind::Merge)      ? "merge"
                                       : did(TransformationStep::Kind::Substitute) ? "substitute"
                                                                                   : "other");
        if (table.conflictCount() > 0 || quota == quotas.end()) continue;
        if (--quota->second == 0) quotas.erase(quota);
        const Parser ll(packLl(grammar, table));
        const ActionTable lrTable = buildActionTable(grammar, {LrAlgorithm::Lr1});
        const Parser lr(packLr(grammar, lrTable, LrPacking::Fast));
        for (std::size_t trial = 0; trial < 8; ++trial)
            expectAsEarley(grammar, {&ll}, random.input(grammar, trial % 3));
        const Sentence input = random.input(grammar, 0);
        if (!lrTable.conflicts.empty()) continue;
        ASSERT_EQ(printed(*ll.parse(input)), printed(*lr.parse(input))) << describe(grammar, input);
    }
}

TEST(Language, ReductionsThatFactoringPutsOffGiveTheSameTrees) {
    RandomCases random;
    for (const char* const text :
         {"A -> B x y | c x z\nB -> A v | c", "A -> B x C y | x C z\nB -> A v | ε\nC -> c C | d",
          "A -> B x C y | c d x C z\nB -> A v | c d\nC -> c C | d"}) {
        const Grammar grammar = grammarFrom(text);
        const LlTable table = buildLlTable(grammar);
        ASSERT_TRUE(putsOffAReduction(table) && table.conflictCount() == 0) << text;
        const Parser ll(packLl(grammar, table));
        for (std::size_t trial = 0; trial < 40; ++trial)
            expectAsEarley(grammar, {&ll}, random.input(grammar, trial % 2));
    }
}

TEST(Language, IndirectRecursionGoesAsInTheTextbook) {
    // Aho, Lam, Sethi and Ullman, example 4.20.
    const Grammar grammar = grammarFrom("S -> A a | b\nA -> A c | S d | ε");
    EXPECT_EQ(describe(transformForLl(grammar, SubstitutionOrder::AsWritten, Steps::Omit, {}).grammar),
              "S' -> S\nS -> A a\nS -> b\nA -> b d A'\nA -> A'\nA' -> c A'\nA' -> a d A'\nA' -> ε\ninput: ");
}

TEST(Language, TransformationsKeepTheLanguageOfAnyGrammar) {
    RandomCases random;
    for (std::size_t round = 0; round < scaled(100); ++round) {
        const Grammar grammar = random.grammar();
        const LlTable table = buildLlTable(grammar);
        const Parser parser(packLl(grammar, table));
        for (std::size_t trial = 0; trial < 3; ++trial) {
            const Sentence input = random.input(grammar, trial);
            SCOPED_TRACE(describe(grammar, input));
            ASSERT_EQ(Earley(table.grammar()).takeAll(withEnd(input)), Earley(grammar).takeAll(withEnd(input)));
            // With conflicts a parser may refuse a sentence, but it must end, and any tree must be right.
            const auto result = parser.parse(input, {Recovery::None});
            ASSERT_TRUE(!result || checkedLeaves(grammar, *result) == input);
        }
    }
}

TEST(Language, TheExampleOfAnLlConflictCanGoOnWithItsTerminal) {
    RandomCases random;
    for (std::size_t checked = 0; checked < scaled(300);) {
        const Grammar grammar = random.grammar();
        const LlTable table = buildLlTable(grammar);
        const ShortestStrings shortest(table.grammar());
        for (const NonterminalId left : table.rows.ids()) {
            for (const LlCell& cell : table.rows[left]) {
                if (cell.predictions.size() < 2) continue;
                Sentence example = inputBeforeCell(table, shortest, left, cell).value();
                example.push_back(cell.terminal);
                ASSERT_EQ(Earley(grammar).takeAll(example), example.size()) << describe(grammar, example);
                ++checked;
            }
        }
    }
}

/// Whether at most `edits` edits lead to three tokens kept in a row, or to the end of a sentence.
bool canBeRepaired(const Earley& earley, std::span<const TerminalId> rest, std::size_t edits, std::size_t kept) {
    if (kept == 3 || rest.empty()) return true;
    if (Earley next = earley; next.take(rest[0]) && canBeRepaired(next, rest.subspan(1), edits, kept + 1)) return true;
    if (edits == 0) return false;
    if (rest[0] != endMarker && canBeRepaired(earley, rest.subspan(1), edits - 1, 0)) return true;
    for (const TerminalId terminal : earley.expected())
        if (Earley next = earley;
            terminal != endMarker && next.take(terminal) && canBeRepaired(next, rest, edits - 1, 0))
            return true;
    return false;
}

void expectCheapest(const Grammar& grammar, const Sentence& input, const SyntaxError& error) {
    const auto cost = static_cast<std::size_t>(
        std::ranges::count_if(error.repair, [](const Edit& edit) { return edit.kind != Edit::Kind::Keep; }));
    if (cost > 3) return;
    const Sentence all = withEnd(input);
    Earley earley(grammar);
    const auto rest = std::span(all).subspan(earley.takeAll(all));
    EXPECT_TRUE(canBeRepaired(earley, rest, cost, 0));
    EXPECT_FALSE(canBeRepaired(earley, rest, cost - 1, 0));
}

/// The input with the reported edits made.
Sentence repaired(Sentence input, const std::vector<SyntaxError>& errors) {
    std::ptrdiff_t growth = 0;
    for (const SyntaxError& error : errors) {
        for (const Edit& edit : error.repair) {
            const auto place = input.begin() + (static_cast<std::ptrdiff_t>(edit.position.offset) + growth);
            if (edit.kind == Edit::Kind::Insert) input.emplace(place, edit.terminal.number);
            if (edit.kind == Edit::Kind::Delete) input.erase(place);
            growth += edit.kind == Edit::Kind::Insert ? 1 : edit.kind == Edit::Kind::Delete ? -1 : 0;
        }
    }
    return input;
}

TEST(Language, RepairsAreCheapestAndMakeASentence) {
    RandomCases random;
    for (std::size_t checked = 0; checked < scaled(200);) {
        const Grammar grammar = random.grammar();
        const Method method = checked % 2 == 0 ? Method::Lr : Method::Ll;
        if (method == Method::Ll ? buildLlTable(grammar).conflictCount() > 0
                                 : !buildActionTable(grammar, {LrAlgorithm::Lalr}).conflicts.empty())
            continue;
        const Parser parser = parserFor(grammar, method);
        const Sentence input = random.input(grammar, 1 + random.below(2));
        const auto result = parser.parse(input);
        if (result) continue;
        ++checked;
        SCOPED_TRACE(describe(grammar, input) + '\n' + printedErrors(result));
        EXPECT_FALSE(result.hasValue());
        ASSERT_EQ(result.errors()[0].outcome, SyntaxError::Outcome::Repaired);
        expectCheapest(grammar, input, result.errors()[0]);

        const auto acted = parser.parse(input, {Recovery::RepairAndAct});
        EXPECT_EQ(printedErrors(acted), printedErrors(result));
        if (!acted.hasValue()) continue;
        EXPECT_TRUE(checkedLeaves(grammar, *acted) == repaired(input, result.errors()));
    }
}

} // namespace
} // namespace cibolo::parsegen
