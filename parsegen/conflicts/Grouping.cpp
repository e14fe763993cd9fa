#include "parsegen/conflicts/Grouping.hpp"

#include "parsegen/conflicts/Operators.hpp"
#include "support/diagnostics/Failure.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace cibolo::parsegen {
namespace {

/// What stronger algorithms make of a conflict.
struct Fate {
    std::optional<LrAlgorithm> removedBy;
    Conflict essential;
};

/// Numbers the LR(0) cores, by which the states of different automata correspond.
class CoreNumbers {
public:
    using CoreId = Index<struct CoreTag>;

    IndexVector<StateId, CoreId> of(const Automaton& automaton) {
        IndexVector<StateId, CoreId> cores;
        for (const State& state : automaton.states) {
            std::vector<Item> kernel = state.kernel;
            std::ranges::sort(kernel);
            cores.add(ids_.try_emplace(std::move(kernel), ids_.size()).first->second);
        }
        return cores;
    }

private:
    std::map<std::vector<Item>, CoreId> ids_;
};

void tryAlgorithm(const ActionTable& table, const ActionTable& stronger, std::vector<Fate>& fates) {
    CoreNumbers numbers;
    const auto ownCores = numbers.of(table.automaton);
    const auto strongerCores = numbers.of(stronger.automaton);
    std::map<std::pair<CoreNumbers::CoreId, TerminalId>, const Conflict*> remaining;
    for (const Conflict& conflict : stronger.conflicts)
        remaining.emplace(std::pair(strongerCores[conflict.state], conflict.terminal), &conflict);
    for (Fate& fate : fates) {
        if (fate.removedBy) continue;
        Conflict& conflict = fate.essential;
        const auto same = remaining.find({ownCores[conflict.state], conflict.terminal});
        if (same == remaining.end())
            fate.removedBy = stronger.automaton.algorithm;
        else if (same->second->shifts == conflict.shifts && std::ranges::includes(conflict.rules, same->second->rules))
            conflict.rules = same->second->rules;
    }
}

std::vector<Fate> findFates(const Grammar& grammar, const ActionTable& table, Limits limits) {
    std::vector<Fate> fates;
    fates.reserve(table.conflicts.size());
    for (const Conflict& conflict : table.conflicts) fates.push_back({std::nullopt, conflict});
    // An explanation must not take much longer than the table did.
    limits.states = std::min(limits.states, 4 * table.automaton.states.size() + 1000);
    for (const LrAlgorithm algorithm : {LrAlgorithm::Slr, LrAlgorithm::Lalr, LrAlgorithm::Ielr}) {
        // Merging states never makes a shift/reduce conflict.
        const auto mayGo = [&](const Fate& fate) {
            return !fate.removedBy && (algorithm != LrAlgorithm::Ielr || fate.essential.rules.size() > 1);
        };
        if (algorithm <= table.automaton.algorithm || std::ranges::none_of(fates, mayGo)) continue;
        try {
            tryAlgorithm(table, buildActionTable(grammar, {.algorithm = algorithm}, limits), fates);
        } catch (const LimitExceeded&) {
            break;
        }
    }
    return fates;
}

Cause likelyCause(const Grammar& grammar, const Automaton& automaton, const Fate& fate) {
    if (fate.removedBy) return fate.removedBy == LrAlgorithm::Ielr ? Cause::LalrMerging : Cause::WeakLookahead;
    if (isOperatorConflict(grammar, automaton, fate.essential)) return Cause::MissingPrecedence;
    if (isOptionalTailConflict(grammar, automaton, fate.essential)) return Cause::DanglingElse;
    return Cause::Undecided;
}

} // namespace

std::vector<ProvisionalGroup> groupConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits) {
    using Key = std::tuple<Cause, std::optional<LrAlgorithm>, bool, std::set<NonterminalId>>;
    const std::vector<Fate> fates = findFates(grammar, table, limits);
    std::map<Key, std::size_t> places;
    std::vector<ProvisionalGroup> groups;
    for (std::size_t index = 0; index < fates.size(); ++index) {
        const Fate& fate = fates[index];
        const Cause cause = likelyCause(grammar, table.automaton, fate);
        std::set<NonterminalId> reducedTo;
        if (cause == Cause::Undecided || cause == Cause::DanglingElse)
            for (const RuleId rule : fate.essential.rules) reducedTo.insert(grammar.rules[rule].left);
        const Key key{cause, fate.removedBy, !fate.removedBy && fate.essential.shifts, reducedTo};
        const auto [place, isNew] = places.try_emplace(key, groups.size());
        if (isNew) groups.push_back({{.cause = cause, .sufficient = fate.removedBy}, fate.essential});
        groups[place->second].group.conflicts.push_back(table.conflicts[index]);
    }
    return groups;
}

} // namespace cibolo::parsegen
