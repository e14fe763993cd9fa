#include "parsegen/conflicts/Explanation.hpp"

#include "parsegen/conflicts/Grouping.hpp"
#include "parsegen/conflicts/MoreLookahead.hpp"
#include "parsegen/conflicts/Unification.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

RivalItems rivalsOf(ItemGraph& graph, const Conflict& conflict, Budget& budget) {
    const Grammar& grammar = graph.grammar;
    RivalItems rivals{
        conflict.state, conflict.terminal, {}, completeItem(grammar, conflict.rules[conflict.shifts ? 0 : 1])};
    if (!conflict.shifts) {
        rivals.chosen = {completeItem(grammar, conflict.rules[0])};
    } else if (conflict.state == graph.automaton.acceptingState && conflict.terminal == endMarker) {
        rivals.chosen = {completeItem(grammar, startRule)};
    } else {
        const std::span<const Item> shifting = graph.awaiting(conflict.state, conflict.terminal, budget);
        rivals.chosen.assign(shifting.begin(), shifting.end());
    }
    return rivals;
}

/// A shortest derivation for each action, from the same stack where there is one.
Counterexample separateExamples(ItemGraph& graph, const RivalItems& rivals, Budget& budget) {
    const auto find = [&](const std::vector<Item>& items, const std::optional<Context>& alongside) {
        const bool shifts = symbolAfterDot(graph.grammar, items.front()).has_value();
        return findContext(graph,
                           {rivals.state, items, shifts ? std::nullopt : std::optional(rivals.terminal),
                            alongside ? alongside->states : std::vector<StateId>()},
                           budget);
    };
    std::optional<Context> rejected = find({rivals.rejected}, std::nullopt);
    std::optional<Context> chosen = find(rivals.chosen, rejected);
    if (rejected && !chosen) {
        // No example of the chosen action has that stack, so try it the other way round.
        chosen = find(rivals.chosen, std::nullopt);
        if (auto sameStack = chosen ? find({rivals.rejected}, chosen) : std::nullopt) rejected = std::move(sameStack);
    }

    const auto choice = [&](const std::optional<Context>& context, Item otherwise) {
        return context ? Choice{context->items.front(), derivationOf(graph, *context, rivals.terminal, budget)}
                       : Choice{otherwise, std::nullopt};
    };
    return {choice(chosen, rivals.chosen.front()), choice(rejected, rivals.rejected), false, {}};
}

/// Settles the cause of a group that no stronger algorithm removes. It stays Undecided if the budget runs out.
void investigate(ItemGraph& graph, const Conflict& conflict, ConflictGroup& group, Budget& budget) {
    const Cause guess = group.cause;
    const bool isCertain = guess == Cause::MissingPrecedence;
    if (!isCertain) group.cause = Cause::Undecided;
    const RivalItems rivals = rivalsOf(graph, conflict, budget);
    std::optional<LookaheadNeeded> needed;
    if (!isCertain)
        budget.attempt(budget.left() / 8, [&](Budget& part) { needed = findLookaheadNeeded(graph, rivals, part); });
    if (needed) group.tokensNeeded = needed->tokens;
    std::optional<Counterexample> ambiguity = needed ? std::nullopt : unify(graph, rivals, budget);
    if (ambiguity) {
        group.example = std::move(ambiguity);
        group.cause = guess == Cause::Undecided ? Cause::Ambiguity : guess;
    } else if (!isCertain) {
        group.cause = Cause::MoreLookahead;
    }
}

void suggestLines(const Grammar& grammar, const ActionTable& table, std::vector<ConflictGroup>& groups) {
    std::size_t harmless = 0;
    for (const ConflictGroup& group : groups)
        if (group.cause == Cause::DanglingElse) harmless += group.conflicts.size();
    // %expect counts all conflicts, so it would fail the build or hide the others.
    const bool areAllHarmless = table.counts() == ConflictCounts{harmless, 0};
    for (ConflictGroup& group : groups) {
        if (group.cause == Cause::MissingPrecedence)
            group.linesToAdd = precedenceLines(grammar, operatorsOf(grammar, group.conflicts));
        if (group.cause == Cause::DanglingElse && areAllHarmless)
            group.linesToAdd = {{fmt::format("%expect {}{}", harmless, grammar.punctuation.declarationEnd)}};
    }
}

/// Most searches end at once and hand their share on, so each may have several times an even one.
std::size_t shareOf(const Budget& budget, std::size_t groupsLeft, const SearchSteps& steps) {
    return std::min(steps.forOneGroup, budget.left() / std::clamp<std::size_t>(groupsLeft / 2, 1, 16));
}

} // namespace

std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits,
                                            const SearchSteps& steps) {
    if (table.conflicts.empty()) return {};
    std::vector<ProvisionalGroup> provisional = groupConflicts(grammar, table, limits);
    ItemGraph graph(grammar, table.automaton);
    Budget examples(steps.forExamples);
    Budget ambiguities(steps.forAmbiguities);
    std::vector<ConflictGroup> groups;
    for (ProvisionalGroup& each : provisional) {
        const std::size_t groupsLeft = provisional.size() - groups.size();
        ConflictGroup& group = groups.emplace_back(std::move(each.group));
        // The advice on one dangling else depends on whether the others really are.
        if (groups.size() > steps.groupsShown && group.cause != Cause::DanglingElse) continue;
        const auto findCause = [&](Budget& part) { investigate(graph, each.essential, group, part); };
        const auto findExamples = [&](Budget& part) {
            group.example = separateExamples(graph, rivalsOf(graph, each.essential, part), part);
        };
        if (!group.sufficient) ambiguities.attempt(shareOf(ambiguities, groupsLeft, steps), findCause);
        if (!group.example) examples.attempt(shareOf(examples, groupsLeft, steps), findExamples);
    }
    suggestLines(grammar, table, groups);
    return groups;
}

} // namespace cibolo::parsegen
