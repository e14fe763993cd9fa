// Tables against those in bison's report, cell for cell: state numbers, winners and conflict counts.
#include "../../unit/lr/RandomGrammars.hpp"

#include "parsegen/lr/ActionTable.hpp"
#include "support/text/Strings.hpp"
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace cibolo::parsegen::testing {
namespace {

using cibolo::testing::hasProgram;
using cibolo::testing::Sandbox;

void addPart(Grammar& whole, const Grammar& part, std::size_t number) {
    const std::size_t terminalsBefore = whole.terminals.size() - 1;
    const std::size_t nonterminalsBefore = whole.nonterminals.size() - 1;
    const auto moved = [&](std::optional<Precedence> precedence) {
        if (precedence) precedence->level += 3 * number;
        return precedence;
    };
    for (const Terminal& terminal : std::span(part.terminals).subspan(1)) {
        const std::string name = terminal.name + std::to_string(number);
        whole.terminals.add({name, name, {}, moved(terminal.precedence), {}});
    }
    for (const Nonterminal& each : std::span(part.nonterminals).subspan(1))
        whole.nonterminals.add({.name = each.name + std::to_string(number)});
    for (Rule rule : std::span(part.rules).subspan(1)) {
        rule.left = NonterminalId{rule.left.value() + nonterminalsBefore};
        rule.precedence = moved(rule.precedence);
        for (Symbol& symbol : rule.right)
            symbol = symbol.isTerminal() ? Symbol(TerminalId{symbol.terminal().value() + terminalsBefore})
                                         : Symbol(NonterminalId{symbol.nonterminal().value() + nonterminalsBefore});
        whole.addRule(rule);
    }
}

/// Starting bison costs more than a small grammar does, so many are joined: each has its own symbols, and a terminal
/// in front that selects it.
Grammar joined(RandomGrammars& grammars, std::size_t parts) {
    Grammar whole;
    std::vector<std::vector<Symbol>> entries;
    for (std::size_t number = 0; number < parts; ++number) {
        const std::string selector = fmt::format("select{}", number);
        entries.push_back(
            {whole.terminals.add({selector, selector, {}, {}, {}}), NonterminalId{whole.nonterminals.size()}});
        addPart(whole, grammars.next(), number);
    }
    const NonterminalId top = whole.nonterminals.add({.name = "top"});
    for (const std::vector<Symbol>& entry : entries) whole.addRule({.left = top, .right = entry});
    whole.setStart(top);
    return whole;
}

std::string yaccText(const Grammar& grammar) {
    constexpr std::string_view directives[] = {"%left", "%right", "%nonassoc", "%precedence"};
    std::string text = "%start " + grammar.name(grammar.start()) + "\n%token";
    std::map<std::size_t, std::string> levels;
    for (const Terminal& terminal : std::span(grammar.terminals).subspan(1)) {
        text += ' ' + terminal.name;
        if (!terminal.precedence) continue;
        const auto& [level, associativity, name] = *terminal.precedence;
        levels.try_emplace(level, fmt::format("\n{} level{}", directives[static_cast<int>(associativity)], level));
        levels[level] += ' ' + terminal.name;
    }
    for (const auto& [level, line] : levels) text += line;
    text += "\n%%\n";
    for (const Rule& rule : std::span(grammar.rules).subspan(1))
        text += fmt::format("{}: {} {};\n", grammar.name(rule.left), grammar.text(rule.right),
                            rule.precedence ? fmt::format("%prec level{}", rule.precedence->level) : "");
    return text;
}

/// By state: its lines of actions, and its line of conflicts, with single blanks and no rule's left side.
using Report = std::vector<std::set<std::string>>;

Report readReport(std::string_view text) {
    Report states;
    std::map<std::size_t, std::string> conflicts;
    for (const std::string_view line : splitLines(text)) {
        std::vector<std::string> words;
        for (const std::string_view word : split(line, " "))
            if (!word.empty()) words.emplace_back(word);
        if (words.size() == 2 && words[0] == "State") states.emplace_back();
        if (words.size() < 3) continue;
        if (words[0] == "State") conflicts[std::stoul(words[1])] = line.substr(line.find("conflicts:"));
        if (words[1] == "reduce") words.pop_back();
        if (words[1] == "shift," || words[1] == "go" || words[1] == "error" || words[1] == "reduce")
            states.back().insert(join(words, " "));
    }
    for (const auto& [state, line] : conflicts) states.at(state).insert(line);
    return states;
}

std::string conflictLine(const ConflictCounts& counts) {
    std::vector<std::string> parts;
    if (counts.shiftReduce > 0) parts.push_back(fmt::format("{} shift/reduce", counts.shiftReduce));
    if (counts.reduceReduce > 0) parts.push_back(fmt::format("{} reduce/reduce", counts.reduceReduce));
    return "conflicts: " + join(parts, ", ");
}

Report reportOf(const Grammar& grammar, const ActionTable& table) {
    Report states(table.automaton.states.size());
    const auto name = [&](Symbol symbol) { return symbol == endMarker ? "$end" : grammar.name(symbol); };
    for (const StateId state : table.automaton.states.ids()) {
        std::set<std::string>& lines = states[state.value()];
        for (const auto& [terminal, action] : table.cells(state)) {
            const StateId target = action.kind == Action::Kind::Accept ? *table.automaton.finalState : action.target;
            if (action.kind == Action::Kind::Reduce)
                lines.insert(fmt::format("{} reduce using rule {}", name(terminal), action.rule.value()));
            else if (action.kind == Action::Kind::Forbidden)
                lines.insert(name(terminal) + " error (nonassociative)");
            else
                lines.insert(fmt::format("{} shift, and go to state {}", name(terminal), target.value()));
        }
        for (const Goto& edge : table.automaton.states[state].gotos)
            lines.insert(fmt::format("{} go to state {}", name(edge.nonterminal), edge.target.value()));
    }
    std::map<StateId, ConflictCounts> counts;
    for (const Conflict& conflict : table.conflicts) counts[conflict.state].add(conflict);
    for (const auto& [state, each] : counts) states[state.value()].insert(conflictLine(each));
    return states;
}

void compareWithBison(const Grammar& grammar, LrAlgorithm algorithm) {
    const Sandbox sandbox;
    sandbox.write("nothing.m4", ""); // the report is all that is wanted
    sandbox.write("g.y", yaccText(grammar));
    const auto outcome = sandbox.run(
        fmt::format("LC_ALL=C bison -Wnone -v -S ./nothing.m4 -Dlr.default-reduction=accepting -Dlr.type={} g.y",
                    algorithm == LrAlgorithm::Lr1 ? "canonical-lr" : nameOf(algorithm)));
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const Report expected = readReport(sandbox.read("g.output"));
    const Report found = reportOf(grammar, buildActionTable(grammar, {algorithm, StateOrder::Yacc}));
    ASSERT_EQ(found.size(), expected.size()) << yaccText(grammar);
    for (std::size_t state = 0; state < found.size(); ++state) {
        ASSERT_EQ(found[state], expected[state]) << "state " << state << " of\n" << yaccText(grammar);
    }
    EXPECT_EQ(buildActionTable(grammar, {algorithm}).automaton.states.size() + 1, expected.size());
}

class BisonTables : public ::testing::TestWithParam<LrAlgorithm> {
    void SetUp() override {
        if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    }
};

TEST_P(BisonTables, AgreeOnAThousandGrammars) {
    constexpr std::size_t parts = 50;
    RandomGrammars plain(11, Precedences::None);
    RandomGrammars ranked(12, Precedences::Some);
    for (std::size_t run = 0; run < grammarCount(1000) / parts && !HasFailure(); ++run)
        compareWithBison(joined(run % 2 == 0 ? plain : ranked, parts), GetParam());
}

// Only a grammar on its own has a recursive start symbol, and conflicts in the state that accepts.
TEST_P(BisonTables, AgreeOnGrammarsOnTheirOwn) {
    RandomGrammars grammars(13, Precedences::Some);
    for (std::size_t run = 0; run < grammarCount(15) && !HasFailure(); ++run)
        compareWithBison(grammars.next(), GetParam());
}

TEST_P(BisonTables, AgreeWhereManyKeywordsCanBeNames) {
    RandomGrammars grammars(14, Precedences::Some);
    for (std::size_t run = 0; run < grammarCount(25) && !HasFailure(); ++run)
        compareWithBison(grammars.nextWithKeywords(), GetParam());
}

INSTANTIATE_TEST_SUITE_P(Lr, BisonTables, ::testing::Values(LrAlgorithm::Lalr, LrAlgorithm::Ielr, LrAlgorithm::Lr1),
                         [](const auto& each) { return std::string(nameOf(each.param)); });

} // namespace
} // namespace cibolo::parsegen::testing
