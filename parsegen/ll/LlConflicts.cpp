#include "parsegen/ll/LlConflicts.hpp"

#include "support/Digraph.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t longestExample = 60;
constexpr std::size_t mostExplained = 20;

/// A vertex is a nonterminal, and whether the terminal can come directly after it. An edge is a use in a rule.
struct ContextGraph {
    Digraph graph;
    std::vector<std::span<const Symbol>> symbolsBefore; ///< by edge

    static Digraph::Vertex vertex(NonterminalId nonterminal, bool isFollowed) {
        return 2 * nonterminal.value() + (isFollowed ? 1 : 0);
    }

    ContextGraph(const LlTable& table, TerminalId terminal) : graph{2 * table.grammar().nonterminals.size()} {
        for (const Rule& rule : table.grammar().rules)
            for (const bool isFollowed : {false, true}) addUses(table.sets, rule, terminal, isFollowed);
    }

    void addUses(const FirstFollow& sets, const Rule& rule, TerminalId terminal, bool isLeftFollowed) {
        bool isFollowed = isLeftFollowed;
        for (std::size_t place = rule.right.size(); place-- > 0;) {
            const Symbol symbol = rule.right[place];
            if (symbol.isTerminal()) {
                isFollowed = symbol == terminal;
                continue;
            }
            graph.edges.emplace_back(vertex(rule.left, isLeftFollowed), vertex(symbol.nonterminal(), isFollowed));
            symbolsBefore.push_back(std::span(rule.right).first(place));
            isFollowed = sets.first[symbol.nonterminal()].contains(terminal) || (isFollowed && sets.isNullable(symbol));
        }
    }
};

bool predictsByFollow(const LlCell& cell) {
    return cell.predictions.back().reason == Prediction::Reason::Follow;
}

/// Cells of one row that hold the same rules.
struct Clash {
    NonterminalId left;
    std::vector<const LlCell*> cells;
};

std::vector<Clash> findClashes(const LlTable& table) {
    std::vector<Clash> clashes;
    std::map<std::vector<RuleId>, std::size_t> clashOfRules;
    for (const NonterminalId left : table.rows.ids()) {
        for (const LlCell& cell : table.rows[left]) {
            if (cell.predictions.size() < 2) continue;
            std::vector<RuleId> rules;
            for (const Prediction& prediction : cell.predictions) rules.push_back(prediction.rule);
            const auto [known, isNew] = clashOfRules.try_emplace(rules, clashes.size());
            if (isNew) clashes.push_back({left});
            clashes[known->second].cells.push_back(&cell);
        }
    }
    return clashes;
}

std::string adviceFor(const LlTable& table, const LlCell& cell) {
    const Grammar& grammar = table.grammar();
    if (grammar.terminals[cell.terminal].precedence)
        return "precedence does not apply under ll1: give each level of operators a nonterminal of its own, or use "
               "--algorithm slr";
    if (predictsByFollow(cell) && cell.predictions[0].reason == Prediction::Reason::First)
        return "if the longer reading is meant, as with a dangling else, the table is right; otherwise see whether "
               "--algorithm lalr has a conflict";
    return "write out the nonterminals that these rules start with, so that their common start can be factored, or use "
           "--algorithm lalr";
}

void explainClash(const LlTable& table, const ShortestStrings& shortest, const Clash& clash, Diagnostics& diagnostics) {
    const Grammar& grammar = table.grammar();
    const LlCell& cell = *clash.cells[0];
    std::vector<std::string> terminals;
    for (const LlCell* each : clash.cells) terminals.push_back(grammar.spelling(each->terminal));
    Diagnostic& warning =
        diagnostics.warning(llConflictWarning, grammar.rules[cell.predictions[0].rule].span,
                            fmt::format("LL(1) conflict: {} has {} rules for {}", grammar.name(clash.left),
                                        cell.predictions.size(), joinAsProse(terminals, "and")));

    if (const std::optional<Sentence> input = inputBeforeCell(table, shortest, clash.left, cell)) {
        const std::string before = grammar.text(std::vector<Symbol>(input->begin(), input->end()));
        warning.note(fmt::format("example: {}{}• {}", before, before.empty() ? "" : " ", terminals[0]));
    }
    std::vector<std::string> lines;
    for (const Prediction& prediction : cell.predictions) {
        const std::string reason = prediction.reason == Prediction::Reason::First
                                       ? "starts it"
                                       : fmt::format("can follow {}", grammar.name(clash.left));
        lines.push_back(fmt::format("{} {}   ({} {})", lines.empty() ? "taken:  " : "ignored:",
                                    grammar.text(prediction.rule), terminals[0], reason));
    }
    warning.note(join(lines, "\n")).fix(adviceFor(table, cell));
}

} // namespace

std::optional<Sentence> inputBeforeCell(const LlTable& table, const ShortestStrings& shortest, NonterminalId left,
                                        const LlCell& cell) {
    const ContextGraph contexts(table, cell.terminal);
    const ShortestPaths paths =
        shortestPaths(contexts.graph, {ContextGraph::vertex(addedStart, cell.terminal == endMarker)});
    std::optional<Sentence> best;
    for (const bool isFollowed : {false, true}) {
        const Digraph::Vertex target = ContextGraph::vertex(left, isFollowed);
        if (!paths.reached[target] || (!isFollowed && predictsByFollow(cell))) continue;
        std::vector<Symbol> symbols;
        for (const std::size_t edge : paths.pathTo(contexts.graph, target))
            symbols.insert(symbols.end(), contexts.symbolsBefore[edge].begin(), contexts.symbolsBefore[edge].end());
        std::optional<Sentence> input = shortest.expand(symbols, longestExample);
        if (input && (!best || input->size() < best->size())) best = std::move(input);
    }
    return best;
}

void reportLlConflicts(const LlTable& table, Diagnostics& diagnostics) {
    const std::size_t count = table.conflictCount();
    if (count == 0 || table.grammar().expected.shiftReduce == count || !diagnostics.wants(llConflictWarning)) return;
    const std::vector<Clash> clashes = findClashes(table);
    Diagnostic& summary = diagnostics.warning(
        llConflictWarning, std::nullopt,
        fmt::format("the grammar is not LL(1): more than one rule in {} of the table", counted(count, "cell")));
    if (clashes.size() > mostExplained)
        summary.note(fmt::format("they have {} causes, of which the first {} follow", clashes.size(), mostExplained));
    const ShortestStrings shortest(table.grammar());
    for (const Clash& clash : std::span(clashes).first(std::min(clashes.size(), mostExplained)))
        explainClash(table, shortest, clash, diagnostics);
}

} // namespace cibolo::parsegen
