// The DFA of `[^]* x` first accepts where the first x ends, so `~x` is that DFA with no way on from acceptance.
// It is turned back into an expression by removing states, and then needs nothing new of any later stage.
#include "lexgen/automaton/UpTo.hpp"

#include "lexgen/automaton/Minimise.hpp"
#include "lexgen/automaton/Subsets.hpp"

#include <fmt/core.h>

#include <map>
#include <set>
#include <utility>

namespace cibolo::lexgen {
namespace {

/// An automaton whose edges are labelled with expressions.
class ExpressionGraph {
public:
    ExpressionGraph(const StateTable& table, const CharClasses& classes, RegexPool& regexes)
        : regexes_(regexes), edges_(table.states.size()), sources_(table.states.size()) {
        for (const StateId from : table.states.ids()) {
            std::map<StateId, CharSet> labels;
            for (const ClassId input : table.classes())
                if (const StateId to = table.next(from, input); to != deadState)
                    labels[to] |= classes.members[input].characters;
            for (const auto& [to, characters] : labels) connect(from, to, regexes.leaf(characters));
        }
    }

    /// Each path p → state → q becomes an edge from p to q. Gives the number of those.
    std::size_t remove(StateId state) {
        const std::map<StateId, RegexId> exits = takeExits(state);
        for (const StateId from : sources_[state]) {
            const RegexId entry = edges_[from].extract(state).mapped();
            for (const auto& [to, exit] : exits) connect(from, to, regexes_.concatenation(entry, exit));
        }
        return sources_[state].size() * exits.size();
    }

    /// Takes away the edges from a state. Gives those that lead elsewhere, with any number of its loops in front.
    std::map<StateId, RegexId> takeExits(StateId state) {
        std::map<StateId, RegexId> exits = std::exchange(edges_[state], {});
        for (const auto& exit : exits) sources_[exit.first].erase(state);
        if (const auto loop = exits.extract(state)) {
            const RegexId loops = regexes_.star(loop.mapped());
            for (auto& exit : exits) exit.second = regexes_.concatenation(loops, exit.second);
        }
        return exits;
    }

private:
    void connect(StateId from, StateId to, RegexId label) {
        const auto [edge, isNew] = edges_[from].try_emplace(to, label);
        if (!isNew) edge->second = regexes_.choice(edge->second, label);
        sources_[to].insert(from);
    }

    RegexPool& regexes_;
    IndexVector<StateId, std::map<StateId, RegexId>> edges_;
    IndexVector<StateId, std::set<StateId>> sources_;
};

/// Being minimal, it has at most one accepting state.
StateTable stoppedAtAcceptance(StateTable table) {
    for (const StateId state : table.states.ids())
        if (!table.states[state].accepted.empty())
            for (const ClassId input : table.classes()) table.next(state, input) = deadState;
    return minimise(table, Accepting::FirstRule);
}

} // namespace

RegexId upToFirst(const Rule& closer, Spec& spec, const Limits& limits, Budget& budget) {
    // A Spec of one rule borrows the expressions.
    Spec search{.alphabet = spec.alphabet, .regexes = std::move(spec.regexes), .rules = {closer}};
    const RegexId anything = search.regexes.star(search.regexes.leaf(CharSet::all(spec.alphabet)));
    search.rules.front().pattern = search.regexes.concatenation(anything, closer.pattern);
    const SyntaxTree tree = buildSyntaxTree(search, {RuleId{0}}, EndMarkers::PerRule, limits);
    const CharClasses classes = disjointClasses(tree, search, limits);
    StateTable table = buildSubsets(tree, classes, search, limits).table;
    spec.regexes = std::move(search.regexes);
    budget.spend(tree.nodes.size() + (table.transitions.size() + classes.ofSymbol.size()) / 8, closer.span);
    table = stoppedAtAcceptance(std::move(table));

    // The states farthest from the start have the fewest edges into them, so they go first.
    const StateId start = table.starts.front();
    ExpressionGraph graph(table, classes, spec.regexes);
    for (std::size_t number = table.states.size() - 1; number > start.value(); --number)
        if (table.states[StateId{number}].accepted.empty()) budget.spend(graph.remove(StateId{number}), closer.span);
    const std::map<StateId, RegexId> exits = graph.takeExits(start);
    if (exits.empty()) return spec.regexes.leaf({});

    const RegexId whole = exits.begin()->second;
    if (spec.regexes[whole].expandedSize > limits.patternSize)
        throw LimitExceeded(closer.span,
                            fmt::format("written out, this '~' has more than {} nodes; a mode can do the same with few",
                                        limits.patternSize),
                            "--max-pattern-size");
    return whole;
}

} // namespace cibolo::lexgen
