#include "parsegen/grammar/Checks.hpp"

#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/grammar/Sentences.hpp"
#include "support/Digraph.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// Pairs of symbols that FOLLOW relates, and bits in FIRST sets, for each symbol that --max-pattern-size allows.
constexpr std::size_t pairsPerSymbol = 10;
constexpr std::size_t bitsPerSymbol = 1000;

/// An edge from each left side to the nonterminals on its right, for the rules that `included` holds.
Digraph usesGraph(const Grammar& grammar, const IndexVector<RuleId, bool>& included) {
    Digraph graph{grammar.nonterminals.size(), {}};
    for (const RuleId id : grammar.rules.ids())
        for (const Symbol symbol : grammar.rules[id].right)
            if (included[id] && symbol.isNonterminal())
                graph.edges.emplace_back(grammar.rules[id].left.value(), symbol.nonterminal().value());
    return graph;
}

/// An edge A -> B for each rule A -> α B β with α and β nullable.
struct UnitGraph {
    Digraph graph;
    std::vector<RuleId> rules; ///< by edge
};

UnitGraph unitGraph(const Grammar& grammar) {
    const FirstFollow sets{findNullable(grammar), {}, {}};
    UnitGraph units{{grammar.nonterminals.size(), {}}, {}};
    for (const RuleId id : grammar.rules.ids()) {
        const Rule& rule = grammar.rules[id];
        const auto solid = std::ranges::count_if(rule.right, [&](Symbol symbol) { return !sets.isNullable(symbol); });
        for (const Symbol symbol : rule.right) {
            if (symbol.isTerminal() || solid != (sets.isNullable(symbol) ? 0 : 1)) continue;
            units.graph.edges.emplace_back(rule.left.value(), symbol.nonterminal().value());
            units.rules.push_back(id);
        }
    }
    return units;
}

/// No parser can be made of a grammar with this fault, but its sets and tables can be shown.
Diagnostic& reportFault(Severity severity, const WarningKind& kind, Span span, std::string message,
                        Diagnostics& diagnostics) {
    if (severity == Severity::Error) return diagnostics.error(span, std::move(message));
    return diagnostics.warning(kind, span, std::move(message));
}

/// Only the causes are reported: the sets of unproductive nonterminals that depend on no others.
void reportUnproductive(const Grammar& grammar, const Usefulness& usefulness, Severity severity,
                        Diagnostics& diagnostics) {
    Digraph graph = usesGraph(grammar, IndexVector<RuleId, bool>(grammar.rules.size(), true));
    std::erase_if(graph.edges, [&](const auto& edge) { return usefulness.productive[NonterminalId{edge.second}]; });
    const Components components = stronglyConnectedComponents(graph);
    std::vector<bool> isEffect(components.members.size());
    for (const auto& [from, to] : graph.edges)
        if (components.of[from] != components.of[to]) isEffect[components.of[from]] = true;

    for (const NonterminalId id : grammar.nonterminals.ids()) {
        const Nonterminal& nonterminal = grammar.nonterminals[id];
        const std::size_t component = components.of[id.value()];
        if (usefulness.productive[id] || isEffect[component] || nonterminal.origin != Origin::Written) continue;
        const bool alone = components.members[component].size() == 1;
        reportFault(severity, unproductiveWarning, nonterminal.span,
                    fmt::format("'{}' derives no sentence", nonterminal.name), diagnostics)
            .fix(fmt::format("give it an alternative that ends the recursion: each one now {} '{}'",
                             alone ? "holds" : "leads back to", nonterminal.name));
    }
}

void reportCycle(const Grammar& grammar, const std::vector<RuleId>& cycle, Severity severity,
                 Diagnostics& diagnostics) {
    constexpr std::size_t rulesShown = 8;
    const Rule& first = grammar.rules[cycle.front()];
    const Nonterminal& nonterminal = grammar.nonterminals[first.left];
    std::vector<std::string> steps;
    for (const RuleId rule : cycle)
        if (steps.size() < rulesShown) steps.push_back(grammar.text(rule));
    if (cycle.size() > rulesShown) steps.emplace_back("...");
    const bool allUnit = std::ranges::all_of(cycle, [&](RuleId rule) { return grammar.rules[rule].right.size() == 1; });
    std::string fix = "remove one of these steps, or make it take a token";
    if (cycle.size() == 1 && allUnit) fix = "remove this alternative";
    if (nonterminal.origin == Origin::Helper) fix = "repeat only what cannot be empty";
    reportFault(severity, cycleWarning, first.span,
                "'" + nonterminal.name + "' derives itself, so its sentences have endlessly many trees", diagnostics)
        .note(fmt::format("by {}{}", join(steps, ",\n   "), allUnit ? "" : ", where the other symbols can be empty"))
        .fix(fix);
}

} // namespace

Usefulness findUseful(const Grammar& grammar) {
    Usefulness usefulness;
    const ShortestStrings shortest(grammar);
    for (const NonterminalId id : grammar.nonterminals.ids()) usefulness.productive.add(shortest.rule(id).has_value());
    const auto isProductive = [&](Symbol symbol) {
        return symbol.isTerminal() || usefulness.productive[symbol.nonterminal()];
    };
    for (const Rule& rule : grammar.rules) usefulness.usefulRules.add(std::ranges::all_of(rule.right, isProductive));

    const auto reached = shortestPaths(usesGraph(grammar, usefulness.usefulRules), {addedStart.value()}).reached;
    for (const NonterminalId id : grammar.nonterminals.ids())
        usefulness.useful.add(reached[id.value()] && usefulness.productive[id]);
    for (const RuleId id : grammar.rules.ids())
        if (!usefulness.useful[grammar.rules[id].left]) usefulness.usefulRules[id] = false;
    return usefulness;
}

ReducedGrammar withoutUseless(const Grammar& grammar, const Usefulness& usefulness) {
    ReducedGrammar reduced{grammar, {}, {}};
    reduced.grammar.nonterminals.clear();
    reduced.grammar.rules.clear();
    IndexVector<NonterminalId, NonterminalId> renumbered(grammar.nonterminals.size());
    for (const NonterminalId id : grammar.nonterminals.ids()) {
        if (!usefulness.useful[id]) continue;
        renumbered[id] = reduced.grammar.nonterminals.add(grammar.nonterminals[id]);
        reduced.grammar.nonterminals.back().rules.clear();
        reduced.originalNonterminal.add(id);
    }
    for (const RuleId id : grammar.rules.ids()) {
        if (!usefulness.usefulRules[id]) continue;
        Rule rule = grammar.rules[id];
        rule.left = renumbered[rule.left];
        for (Symbol& symbol : rule.right)
            if (symbol.isNonterminal()) symbol = renumbered[symbol.nonterminal()];
        reduced.grammar.addRule(std::move(rule));
        reduced.originalRule.add(id);
    }
    return reduced;
}

std::vector<std::vector<RuleId>> findCycles(const Grammar& grammar) {
    const UnitGraph units = unitGraph(grammar);
    const Components components = stronglyConnectedComponents(units.graph);
    UnitGraph inner{{units.graph.vertexCount, {}}, {}};
    for (std::size_t edge = 0; edge < units.rules.size(); ++edge) {
        const auto [from, to] = units.graph.edges[edge];
        if (components.of[from] != components.of[to]) continue;
        inner.graph.edges.emplace_back(from, to);
        inner.rules.push_back(units.rules[edge]);
    }
    std::vector<Digraph::Vertex> roots;
    for (const auto& members : components.members) roots.push_back(members.front());
    const ShortestPaths paths = shortestPaths(inner.graph, roots);

    std::vector<std::vector<RuleId>> cycles;
    std::vector<bool> found(roots.size());
    for (std::size_t edge = 0; edge < inner.rules.size(); ++edge) {
        const auto [from, to] = inner.graph.edges[edge];
        if (to != roots[components.of[to]] || found[components.of[to]]) continue;
        found[components.of[to]] = true;
        std::vector<RuleId>& cycle = cycles.emplace_back();
        for (const std::size_t step : paths.pathTo(inner.graph, from)) cycle.push_back(inner.rules[step]);
        cycle.push_back(inner.rules[edge]);
    }
    return cycles;
}

void checkSize(const Grammar& grammar, const Limits& limits) {
    const auto refuse = [](Span span, const std::string& message) {
        throw LimitExceeded(span, message, "--max-pattern-size");
    };
    const FirstFollow sets{findNullable(grammar), {}, {}};
    std::size_t symbols = 0;
    std::size_t pairs = 0;
    for (const Rule& rule : grammar.rules) {
        symbols += 1 + rule.right.size();
        if (symbols > limits.patternSize)
            refuse(rule.span, fmt::format("with this rule the grammar has over {} symbols", limits.patternSize));
        std::size_t run = 0;
        for (const Symbol symbol : rule.right) {
            run = sets.isNullable(symbol) ? run + 1 : 0;
            pairs += run;
        }
        if (pairs / pairsPerSymbol > limits.patternSize)
            refuse(rule.span, "this rule has too many symbols in a row that can be empty");
    }
    if (grammar.terminals.size() * grammar.nonterminals.size() / bitsPerSymbol > limits.patternSize)
        refuse(grammar.rules.back().span, fmt::format("{} terminals and {} nonterminals make too large a table",
                                                      grammar.terminals.size() - 1, grammar.nonterminals.size() - 1));
}

std::optional<NonterminalId> likelierStart(const Grammar& grammar) {
    const Digraph uses = usesGraph(grammar, IndexVector<RuleId, bool>(grammar.rules.size(), true));
    const Components components = stronglyConnectedComponents(uses);
    std::vector<bool> isUsed(components.members.size());
    for (const auto& [from, to] : uses.edges)
        if (components.of[from] != components.of[to]) isUsed[components.of[to]] = true;
    const auto reach = [&](NonterminalId root) {
        return std::ranges::count(shortestPaths(uses, {root.value()}).reached, true);
    };

    std::optional<NonterminalId> best;
    auto most = 2 * reach(grammar.start());
    std::size_t triesLeft = 20; // each try walks the whole grammar
    for (const NonterminalId id : grammar.nonterminals.ids()) {
        if (id == addedStart || isUsed[components.of[id.value()]] || triesLeft == 0) continue;
        --triesLeft;
        if (reach(id) <= most) continue;
        best = id;
        most = reach(id);
    }
    return best;
}

void checkGrammar(const Grammar& grammar, Severity severity, Diagnostics& diagnostics) {
    const Usefulness usefulness = findUseful(grammar);
    reportUnproductive(grammar, usefulness, severity, diagnostics);
    for (const std::vector<RuleId>& cycle : findCycles(grammar))
        if (usefulness.productive[grammar.rules[cycle.front()].left])
            reportCycle(grammar, cycle, severity, diagnostics);

    const Digraph uses = usesGraph(grammar, IndexVector<RuleId, bool>(grammar.rules.size(), true));
    const auto reached = shortestPaths(uses, {addedStart.value()}).reached;
    const std::optional<NonterminalId> likelier = likelierStart(grammar);
    for (const NonterminalId id : grammar.nonterminals.ids()) {
        const Nonterminal& nonterminal = grammar.nonterminals[id];
        if (reached[id.value()] || nonterminal.origin != Origin::Written) continue;
        diagnostics
            .warning(unreachableWarning, nonterminal.span,
                     fmt::format("'{}' cannot be reached from the start symbol '{}'", nonterminal.name,
                                 grammar.name(grammar.start())))
            .fix(id == likelier ? fmt::format("if it is the start symbol, add the line %start {}", nonterminal.name)
                                : "");
    }
}

} // namespace cibolo::parsegen
