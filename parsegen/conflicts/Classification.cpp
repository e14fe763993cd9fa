#include "parsegen/conflicts/Classification.hpp"

#include "parsegen/conflicts/ItemGraph.hpp"
#include "support/Digraph.hpp"
#include "support/diagnostics/Failure.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// A is left-recursive if it lies on a cycle of edges A -> B, for each A -> α B β with α nullable.
std::optional<NonterminalId> firstLeftRecursive(const Grammar& grammar, const FirstFollow& sets) {
    Digraph starts{grammar.nonterminals.size(), {}};
    for (const Rule& rule : grammar.rules) {
        for (const Symbol symbol : rule.right) {
            if (symbol.isNonterminal()) starts.edges.emplace_back(rule.left.value(), symbol.nonterminal().value());
            if (!sets.isNullable(symbol)) break;
        }
    }
    const Components components = stronglyConnectedComponents(starts);
    for (const auto& [from, to] : starts.edges)
        if (components.of[from] == components.of[to]) return NonterminalId{from};
    return std::nullopt;
}

TerminalSet predicting(const Rule& rule, const FirstFollow& sets) {
    TerminalSet terminals = sets.firstOf(rule.right);
    if (sets.isNullable(rule.right)) terminals |= sets.follow[rule.left];
    return terminals;
}

LlVerdict judgeLl(const Grammar& grammar) {
    const FirstFollow sets = computeFirstFollow(grammar);
    LlVerdict verdict{.leftRecursive = firstLeftRecursive(grammar, sets)};
    for (const Nonterminal& nonterminal : grammar.nonterminals) {
        TerminalSet taken(grammar.terminals.size());
        for (const RuleId rule : nonterminal.rules) {
            const TerminalSet own = predicting(grammar.rules[rule], sets);
            TerminalSet again = own;
            again &= taken;
            taken |= own;
            if (again.empty()) continue;
            const TerminalId terminal = *again.begin();
            const auto predicts = [&](RuleId other) {
                return predicting(grammar.rules[other], sets).contains(terminal);
            };
            verdict.witness = {terminal, *std::ranges::find_if(nonterminal.rules, predicts), rule};
            return verdict;
        }
    }
    return verdict;
}

LrVerdict::Witness witnessOf(const Grammar& grammar, const ActionTable& table) {
    const Conflict& conflict = table.conflicts.front();
    LrVerdict::Witness witness{conflict, {}, prefixOf(table.automaton, conflict.state)};
    Closure closure(grammar);
    for (const Item item : closure.of(table.automaton.states[conflict.state].kernel)) {
        const std::optional<Symbol> next = symbolAfterDot(grammar, item);
        const bool accepts = item.rule == startRule && conflict.terminal == endMarker;
        if (next ? *next == conflict.terminal : accepts || std::ranges::binary_search(conflict.rules, item.rule))
            witness.items.push_back(item);
    }
    return witness;
}

LrVerdict judgeLr(const Grammar& written, const Grammar& bare, LrAlgorithm algorithm, const Limits& limits) {
    try {
        const ActionTable table = buildActionTable(bare, {.algorithm = algorithm}, limits);
        if (table.conflicts.empty()) return {.algorithm = algorithm};
        const bool declares =
            std::ranges::any_of(written.rules, [](const Rule& rule) { return rule.precedence.has_value(); });
        return {algorithm, LrVerdict::Answer::No, witnessOf(bare, table),
                declares && buildActionTable(written, {.algorithm = algorithm}, limits).conflicts.empty()};
    } catch (const LimitExceeded&) {
        return {.algorithm = algorithm, .answer = LrVerdict::Answer::TooLarge};
    }
}

} // namespace

Classification classify(const Grammar& grammar, const Limits& limits) {
    Grammar bare = grammar;
    for (Rule& rule : bare.rules) rule.precedence.reset();
    Classification classes{judgeLl(grammar), {}};
    for (const LrAlgorithm algorithm : {LrAlgorithm::Lr0, LrAlgorithm::Slr, LrAlgorithm::Lalr, LrAlgorithm::Ielr}) {
        const bool weakerSuffices = !classes.lr.empty() && classes.lr.back().answer == LrVerdict::Answer::Yes;
        classes.lr.push_back(weakerSuffices ? LrVerdict{.algorithm = algorithm}
                                            : judgeLr(grammar, bare, algorithm, limits));
    }
    return classes;
}

} // namespace cibolo::parsegen
