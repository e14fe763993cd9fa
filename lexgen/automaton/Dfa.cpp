#include "lexgen/automaton/Dfa.hpp"

#include "lexgen/automaton/Checks.hpp"
#include "lexgen/automaton/Cuts.hpp"
#include "lexgen/automaton/Lowering.hpp"
#include "lexgen/automaton/Minimise.hpp"
#include "lexgen/automaton/Subsets.hpp"

#include <map>
#include <utility>

namespace cibolo::lexgen {
namespace {

/// Starts from copies that do not accept. The originals stay, for the texts that lead back to them.
void forbidEmptyTokens(StateTable& table) {
    std::map<StateId, StateId> copies;
    for (StateId& start : table.starts) {
        if (table.states[start] == State{}) continue;
        const auto [copy, isNew] = copies.try_emplace(start);
        if (isNew) {
            copy->second = table.add({});
            for (const ClassId input : table.classes()) table.next(copy->second, input) = table.next(start, input);
        }
        start = copy->second;
    }
}

/// Also fills in the start states of the cuts that search.
Dfa buildContextDfa(const Spec& spec, IndexVector<RuleId, Cut>& cuts, const Limits& limits) {
    std::vector<RuleId> rules;
    for (const RuleId rule : cuts.ids())
        if (cuts[rule].kind == Cut::Kind::Search) rules.push_back(rule);
    const SyntaxTree tree = buildContextTree(spec, rules);
    const CharClasses classes = disjointClasses(tree, spec, limits);
    StateTable table = minimise(buildSubsets(tree, classes, spec, limits).table, Accepting::FirstRule);
    auto start = table.starts.begin();
    for (const RuleId rule : rules) {
        cuts[rule].lexemeStart = *start++;
        cuts[rule].contextStart = *start++;
    }
    return lowerToBytes(std::move(table), classes, spec, limits);
}

} // namespace

Automata buildAutomata(const Spec& spec, const Limits& limits, Diagnostics& diagnostics) {
    const SyntaxTree tree = buildSyntaxTree(spec, spec.rules.ids().list(), EndMarkers::PerRule, limits);
    const CharClasses classes = disjointClasses(tree, spec, limits);
    StateTable table = buildSubsets(tree, classes, spec, limits).table;
    checkRules(spec, table, classes, diagnostics);

    Automata automata{.cuts = chooseCuts(spec), .statesBeforeMinimising = table.states.size() - 1};
    forbidEmptyTokens(table);
    table = minimise(table, spec.accepting);
    automata.tokens = lowerToBytes(std::move(table), classes, spec, limits);
    automata.contexts = buildContextDfa(spec, automata.cuts, limits);
    return automata;
}

} // namespace cibolo::lexgen
