// The three deterministic automata: of positions, of an NFA's states, and the minimal one.
#include "lexgen/explain/TableDrawing.hpp"
#include "lexgen/explain/Views.hpp"

#include <set>

namespace cibolo::lexgen {
namespace {

using Draw = TableDrawing (*)(Construction&);

TableDrawing drawPositionSubsets(Construction& work) {
    const auto& found = work.positionSubsets();
    const auto membersOf = [&found](StateId state) { return positionNumbers.of(found.subsets.members[state]); };
    return {found.subsets.table,
            found.columns,
            work,
            {"S", "set", work.spec.drawnWith == EndMarkers::Shared},
            TableDrawing::Members{work.say("scanner.positions"), positionNumbers, membersOf}};
}

TableDrawing drawNfaSubsets(Construction& work) {
    const auto& found = work.nfaSubsets();
    const auto membersOf = [&found](StateId state) { return nfaNumbers.of(found.subsets.members[state]); };
    return {found.subsets.table,
            found.columns,
            work,
            {"T", "subset"},
            TableDrawing::Members{work.say("subsets.members"), nfaNumbers, membersOf}};
}

TableDrawing drawMinimal(Construction& work) {
    return {work.minimal().table, work.minimal().columns, work, {"", "state"}};
}

/// What tells one subset construction from the other.
struct SubsetWords {
    NumberStyle numberStyle;
    std::string_view start;
    std::string_view move;
};

template <class Member>
view::Steps subsetSteps(const SubsetWork<Member>& found, TableDrawing drawing, const SubsetWords& words,
                        const Construction& work) {
    const auto membersOf = [&](StateId state) { return words.numberStyle.set(found.subsets.members[state]); };
    view::Steps steps;
    for (const StateId start : std::set(found.subsets.table.starts.begin(), found.subsets.table.starts.end()))
        if (start != deadState) steps.push_back({work.say(words.start, drawing.name(start), membersOf(start))});
    Budget budget = setBudget(work.limits);
    StateId current = deadState;
    for (const SubsetStep<Member>& step : found.steps) {
        if (std::exchange(current, step.from) != step.from)
            steps.push_back({work.say("subsets.from", drawing.name(step.from), membersOf(step.from))});
        budget.spend((found.subsets.members[step.to].size() + step.readers.size()) / 10);
        const Text outcome = work.say(step.isNew ? "state.made" : "state.rejoined", drawing.name(step.to));
        steps.back().details.push_back(work.say(words.move, drawing.inputText(step.inputs),
                                                words.numberStyle.set(step.readers), membersOf(step.to), outcome));
    }
    return steps;
}

view::Step unminimisedStates(TableDrawing& before, Construction& work) {
    if (work.drawsTheScanner()) return {work.say("minimise.fromTransitions")};
    view::Step step{work.say("minimise.fromAllRules")};
    for (const StateId state : work.minimal().unminimised.states.ids())
        if (const Text edges = before.edgesText(state); !edges.empty())
            step.details.push_back(before.name(state) + ":  " + edges);
    return step;
}

view::Steps minimisationSteps(Construction& work) {
    const auto& say = work.say;
    const MinimalWork& found = work.minimal();
    if (found.record.becomes.empty()) return {{say("minimise.tooLong")}};
    TableDrawing before(found.unminimised, found.columns, work,
                        work.drawsTheScanner() ? TableDrawing::Style{"S", "set"} : TableDrawing::Style{"P", ""});
    const TableDrawing after = drawMinimal(work);
    const auto groupText = [&](const MinimisationRecord::Group& group) {
        constexpr std::size_t mostNamed = 30;
        std::vector<Text> names;
        for (std::size_t index = 0; index < group.size() && index <= mostNamed; ++index)
            names.push_back(index == mostNamed ? "…" : before.name(group[index]));
        return view::setOf(names);
    };
    view::Steps steps{unminimisedStates(before, work), {say("minimise.initial")}};
    for (const auto& group : found.record.initialGroups) {
        if (group.empty()) continue;
        const Text rules = before.accepted(group.front());
        steps.back().details.push_back(groupText(group) + ": " +
                                       (rules.empty() ? say("minimise.notAccepting") : rules));
    }
    for (const auto& split : found.record.splits)
        steps.push_back({say("minimise.split", before.inputText({split.input}), groupText(split.leading),
                             groupText(split.splitter), groupText(split.others))});
    IndexVector<StateId, MinimisationRecord::Group> groups(found.table.states.size());
    for (const StateId state : found.record.becomes.ids()) groups[found.record.becomes[state]].push_back(state);
    steps.push_back({say("minimise.done")});
    for (const StateId state : groups.ids())
        if (state != deadState) steps.back().details.push_back(after.name(state) + " = " + groupText(groups[state]));
    return steps;
}

view::View drawnView(std::string_view title, Draw draw, const SharedConstruction& work,
                     std::function<view::Steps()> steps) {
    return {.title = work->say(title),
            .body = [=] { return draw(*work).blocks(); },
            .data = [=] { return draw(*work).data(); },
            .steps = std::move(steps),
            .graph = [=] { return draw(*work).graph(); }};
}

} // namespace

view::View transitionsView(const SharedConstruction& work) {
    return drawnView("transitions", drawPositionSubsets, work, [work] {
        return subsetSteps(work->positionSubsets(), drawPositionSubsets(*work),
                           {positionNumbers, "transitions.start", "transitions.move"}, *work);
    });
}

view::View subsetsView(const SharedConstruction& work) {
    return drawnView("subsets", drawNfaSubsets, work, [work] {
        return subsetSteps(work->nfaSubsets(), drawNfaSubsets(*work), {nfaNumbers, "subsets.start", "subsets.move"},
                           *work);
    });
}

view::View dfaView(const SharedConstruction& work) {
    return drawnView("dfa", drawMinimal, work, [work] { return minimisationSteps(*work); });
}

} // namespace cibolo::lexgen
