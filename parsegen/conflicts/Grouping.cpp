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
struct Retrial {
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

void tryAlgorithm(const ActionTable& table, const ActionTable& stronger, std::vector<Retrial>& retrials) {
    CoreNumbers numbers;
    const auto ownCores = numbers.of(table.automaton);
    const auto strongerCores = numbers.of(stronger.automaton);
    std::map<std::pair<CoreNumbers::CoreId, TerminalId>, const Conflict*> remaining;
    for (const Conflict& conflict : stronger.conflicts)
        remaining.emplace(std::pair(strongerCores[conflict.state], conflict.terminal), &conflict);
    for (Retrial& retrial : retrials) {
        if (retrial.removedBy) continue;
        Conflict& conflict = retrial.essential;
        const auto same = remaining.find({ownCores[conflict.state], conflict.terminal});
        if (same == remaining.end())
            retrial.removedBy = stronger.automaton.algorithm;
        else if (same->second->shifts == conflict.shifts && std::ranges::includes(conflict.rules, same->second->rules))
            conflict.rules = same->second->rules;
    }
}

std::vector<Retrial> retryConflicts(const Grammar& grammar, const ActionTable& table, Limits limits) {
    std::vector<Retrial> retrials;
    retrials.reserve(table.conflicts.size());
    for (const Conflict& conflict : table.conflicts) retrials.push_back({std::nullopt, conflict});
    // An explanation must not take much longer than the table did.
    limits.states = std::min(limits.states, 4 * table.automaton.states.size() + 1000);
    for (const LrAlgorithm algorithm : {LrAlgorithm::Slr, LrAlgorithm::Lalr, LrAlgorithm::Ielr}) {
        // Merging states never makes a shift/reduce conflict.
        const auto mayGo = [&](const Retrial& retrial) {
            return !retrial.removedBy && (algorithm != LrAlgorithm::Ielr || retrial.essential.rules.size() > 1);
        };
        if (algorithm <= table.automaton.algorithm || std::ranges::none_of(retrials, mayGo)) continue;
        try {
            tryAlgorithm(table, buildActionTable(grammar, {.algorithm = algorithm}, limits), retrials);
        } catch (const LimitExceeded&) {
            break;
        }
    }
    return retrials;
}

Cause likelyCause(const Grammar& grammar, const Automaton& automaton, const Retrial& retrial) {
    if (retrial.removedBy) return retrial.removedBy == LrAlgorithm::Ielr ? Cause::LalrMerging : Cause::WeakLookahead;
    if (isOperatorConflict(grammar, automaton, retrial.essential)) return Cause::MissingPrecedence;
    if (isOptionalTailConflict(grammar, automaton, retrial.essential)) return Cause::DanglingElse;
    return Cause::Undecided;
}

} // namespace

std::vector<ProvisionalGroup> groupConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits) {
    using Key = std::tuple<Cause, std::optional<LrAlgorithm>, bool, std::set<NonterminalId>>;
    const std::vector<Retrial> retrials = retryConflicts(grammar, table, limits);
    std::map<Key, std::size_t> places;
    std::vector<ProvisionalGroup> groups;
    for (std::size_t index = 0; index < retrials.size(); ++index) {
        const Retrial& retrial = retrials[index];
        const Cause cause = likelyCause(grammar, table.automaton, retrial);
        std::set<NonterminalId> reducedTo;
        if (cause == Cause::Undecided || cause == Cause::DanglingElse)
            for (const RuleId rule : retrial.essential.rules) reducedTo.insert(grammar.rules[rule].left);
        const Key key{cause, retrial.removedBy, !retrial.removedBy && retrial.essential.shifts, reducedTo};
        const auto [place, isNew] = places.try_emplace(key, groups.size());
        if (isNew) groups.push_back({{.cause = cause, .sufficient = retrial.removedBy}, retrial.essential});
        groups[place->second].group.conflicts.push_back(table.conflicts[index]);
    }
    return groups;
}

} // namespace cibolo::parsegen
