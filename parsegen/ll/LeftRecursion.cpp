// Paull's algorithm (Aho, Lam, Sethi and Ullman, algorithm 4.19), applied only among nonterminals that lead to each
// other, so that the rest of the grammar stays as it was written.
//
// Take them in order A1 ... An. In Ai, replace each leading Aj with j < i by its alternatives. What recursion is left
// is immediate, and  A -> A α | β  becomes  A -> β A',  A' -> α A' | ε.
#include "parsegen/ll/WorkingGrammar.hpp"
#include "support/Digraph.hpp"
#include "support/diagnostics/Failure.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

using StepKind = TransformationStep::Kind;

std::optional<NonterminalId> leadingNonterminal(const Alternative& alternative) {
    if (alternative.symbols.empty() || alternative.symbols[0].isTerminal()) return std::nullopt;
    return alternative.symbols[0].nonterminal();
}

/// `outer` with `inner` in place of its first symbol.
Alternative substituted(const Alternative& outer, const Alternative& inner) {
    Alternative joined{inner.symbols, {}, outer.source};
    joined.symbols.insert(joined.symbols.end(), outer.symbols.begin() + 1, outer.symbols.end());
    auto completion = outer.completions.begin();
    for (; completion != outer.completions.end() && completion->place == 0; ++completion)
        joined.completions.push_back(*completion);
    joined.completions.insert(joined.completions.end(), inner.completions.begin(), inner.completions.end());
    for (; completion != outer.completions.end(); ++completion)
        joined.completions.push_back({completion->place - 1 + inner.symbols.size(), completion->rule});
    return joined;
}

enum class Edges { Leading, All };

Digraph graphOf(const WorkingGrammar& working, Edges edges) {
    Digraph graph{working.nonterminals.size()};
    for (const NonterminalId left : working.nonterminals.ids())
        for (const Alternative& alternative : working.nonterminals[left].alternatives)
            for (const Symbol symbol : alternative.symbols) {
                if (symbol.isNonterminal()) graph.edges.emplace_back(left.value(), symbol.nonterminal().value());
                if (edges == Edges::Leading) break;
            }
    return graph;
}

class RecursionRemover {
public:
    RecursionRemover(WorkingGrammar& working, const Limits& limits) : working_(working), limits_(limits) {}

    void removeAmong(const std::vector<Digraph::Vertex>& members) {
        std::map<NonterminalId, std::size_t> ranks;
        for (const Digraph::Vertex member : members) {
            const NonterminalId subject{member};
            std::size_t lowest = 0;
            while (const std::optional<std::size_t> rank = lowestLeadingRank(subject, ranks, lowest)) {
                substitute(subject, NonterminalId{members[*rank]});
                lowest = *rank + 1;
            }
            removeImmediate(subject);
            ranks.emplace(subject, ranks.size());
        }
    }

private:
    std::optional<std::size_t> lowestLeadingRank(NonterminalId subject,
                                                 const std::map<NonterminalId, std::size_t>& ranks,
                                                 std::size_t atLeast) const {
        std::optional<std::size_t> lowest;
        for (const Alternative& alternative : working_.nonterminals[subject].alternatives) {
            const auto rank = ranks.find(leadingNonterminal(alternative).value_or(addedStart));
            if (rank != ranks.end() && rank->second >= atLeast && (!lowest || rank->second < *lowest))
                lowest = rank->second;
        }
        return lowest;
    }

    void substitute(NonterminalId subject, NonterminalId other) {
        std::vector<SpeltRule> before = working_.spellRules({subject, other});
        std::vector<Alternative> alternatives;
        for (Alternative& outer : working_.nonterminals[subject].alternatives) {
            if (leadingNonterminal(outer) != other) {
                alternatives.push_back(std::move(outer));
                continue;
            }
            for (const Alternative& inner : working_.nonterminals[other].alternatives)
                countSize(alternatives.emplace_back(substituted(outer, inner)));
        }
        working_.nonterminals[subject].alternatives = std::move(alternatives);
        working_.record({.kind = StepKind::Substitute,
                         .subject = working_.nonterminals[subject].name,
                         .other = working_.nonterminals[other].name,
                         .before = std::move(before),
                         .after = working_.spellRules({subject, other})});
    }

    void countSize(const Alternative& made) {
        size_ += made.symbols.size() + made.completions.size();
        if (size_ <= limits_.patternSize) return;
        const Rule& rule = working_.written.rules[made.source];
        throw LimitExceeded(rule.span,
                            fmt::format("removing the left recursion of {} makes more than {} symbols",
                                        working_.written.name(rule.left), limits_.patternSize),
                            "--max-pattern-size");
    }

    /// Recursion behind an empty rule stays, since no count of that rule's reductions could be known in time. The
    /// table then has a conflict.
    void removeImmediate(NonterminalId subject) {
        const auto recurses = [&](const Alternative& alternative) {
            return leadingNonterminal(alternative) == subject && alternative.completions[0].place > 0;
        };
        const std::vector<Alternative>& old = working_.nonterminals[subject].alternatives;
        // With no β the nonterminal derives nothing, and the method would leave it with no rule.
        if (std::ranges::none_of(old, recurses) || std::ranges::all_of(old, recurses)) return;

        TransformationStep step{.kind = StepKind::RemoveRecursion, .before = working_.spellRules({subject})};
        const NonterminalId tail = working_.addPrimed(subject);
        RuleId source;
        for (Alternative& alternative : std::exchange(working_.nonterminals[subject].alternatives, {})) {
            const bool isAlpha = recurses(alternative);
            if (isAlpha) {
                source = alternative.source;
                alternative = substituted(alternative, {});
                if (alternative.symbols.empty()) continue; // A -> A, in a yacc grammar or a view
            }
            std::vector<SpeltSymbols>& told = isAlpha ? step.alphas : step.betas;
            told.push_back(working_.spell(alternative.symbols));
            alternative.symbols.emplace_back(tail);
            working_.nonterminals[isAlpha ? tail : subject].alternatives.push_back(std::move(alternative));
        }
        working_.nonterminals[tail].alternatives.push_back({.source = source});
        step.subject = working_.nonterminals[subject].name;
        step.other = working_.nonterminals[tail].name;
        step.after = working_.spellRules({subject, tail});
        working_.record(std::move(step));
    }

    WorkingGrammar& working_;
    const Limits& limits_;
    std::size_t size_ = 0;
};

void dropAllButReachable(WorkingGrammar& working, const std::vector<Digraph::Vertex>& roots) {
    const std::vector<bool> reached = shortestPaths(graphOf(working, Edges::All), roots).reached;
    for (const NonterminalId id : working.nonterminals.ids()) {
        if (reached[id.value()]) continue;
        WorkingNonterminal& unused = working.nonterminals[id];
        working.record({.kind = StepKind::Drop, .subject = unused.name, .before = working.spellRules({id})});
        unused.alternatives.clear();
        unused.dropped = true;
    }
}

} // namespace

void removeLeftRecursion(WorkingGrammar& working, SubstitutionOrder order, const Limits& limits) {
    // What the user left unreachable stays.
    std::vector<Digraph::Vertex> roots = {addedStart.value()};
    const std::vector<bool> reached = shortestPaths(graphOf(working, Edges::All), roots).reached;
    for (const NonterminalId id : working.nonterminals.ids())
        if (!reached[id.value()]) roots.push_back(id.value());

    auto groups = stronglyConnectedComponents(graphOf(working, Edges::Leading)).members;
    for (std::vector<Digraph::Vertex>& members : groups) std::ranges::sort(members);
    std::ranges::sort(groups);
    RecursionRemover remover(working, limits);
    for (std::vector<Digraph::Vertex>& members : groups) {
        if (order == SubstitutionOrder::Reversed) std::ranges::reverse(members);
        remover.removeAmong(members);
    }
    dropAllButReachable(working, roots);
}

} // namespace cibolo::parsegen
