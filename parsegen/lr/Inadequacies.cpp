#include "parsegen/lr/Inadequacies.hpp"

#include "parsegen/lr/Algorithms.hpp"
#include "parsegen/lr/Settlement.hpp"

#include <algorithm>
#include <tuple>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t wordsPerContribution = 10;

} // namespace

bool Inadequacies::Contribution::operator<(const Contribution& other) const {
    return std::tie(always, through) < std::tie(other.always, other.through);
}

bool Inadequacies::Annotation::operator<(const Annotation& other) const {
    return std::tie(cell, contributions) < std::tie(other.cell, other.contributions);
}

Inadequacies::Inadequacies(const Grammar& grammar, const FirstFollow& sets, Automaton& lalr,
                           const Propagation& propagation, LrBudgets& budgets)
    : grammar_(grammar), lalr_(lalr), propagation_(propagation), annotations_(lalr.states.size()),
      relevant_(lalr.states.size()) {
    addLalrLookaheads(grammar, sets, lalr);
    for (const StateId state : lalr.states.ids()) {
        budgets.spendSets(lalr.states[state].kernel.size());
        for (Conflict& cell : contestedCells(grammar, lalr, state)) {
            budgets.spendWords(wordsPerContribution * cell.rules.size());
            cells_.push_back(std::move(cell));
        }
    }
    if (cells_.empty()) return;
    lalrLookaheads_ = kernelLookaheads(grammar, lalr, followSets(grammar, sets, lalr));
    annotate(budgets);
    findRelevant();
}

/// Makes the reduction take part whenever this item has the terminal.
void Inadequacies::addItem(Contribution& contribution, StateId state, Item item, TerminalId terminal) const {
    if (contribution.always) return;
    const std::vector<TerminalSet>& possible = lalrLookaheads_[state];
    contribution.through.resize(possible.size());
    if (const auto place = propagation_.kernelPlace(state, item)) {
        if (possible[*place].contains(terminal)) contribution.through.set(*place);
        return;
    }
    const LookaheadSources& sources = propagation_.sources(state, item);
    if (sources.always.contains(terminal))
        contribution = {.always = true};
    else
        forEachPlace(sources.inherited, [&](std::size_t place) {
            if (possible[place].contains(terminal)) contribution.through.set(place);
        });
}

Inadequacies::Annotation Inadequacies::atOrigin(std::size_t cell) const {
    Annotation annotation{cell, {}};
    for (const RuleId rule : cells_[cell].rules) {
        const Item complete = completeItem(grammar_, rule);
        addItem(annotation.contributions.emplace_back(), cells_[cell].state, complete, cells_[cell].terminal);
    }
    return annotation;
}

Inadequacies::Annotation Inadequacies::atPredecessor(const Annotation& annotation, StateId state,
                                                     StateId predecessor) const {
    Annotation earlier{annotation.cell, {}};
    for (const Contribution& later : annotation.contributions) {
        Contribution& contribution = earlier.contributions.emplace_back(Contribution{.always = later.always});
        forEachPlace(later.through, [&](std::size_t place) {
            const Item item = lalr_.states[state].kernel[place];
            addItem(contribution, predecessor, {item.rule, item.dot - 1}, cells_[annotation.cell].terminal);
        });
        if (contribution.through.none()) contribution.through.clear();
    }
    return earlier;
}

template <class TakesPart>
Action Inadequacies::winner(const Annotation& annotation, TakesPart takesPart) const {
    const Conflict& whole = cells_[annotation.cell];
    Conflict cell{whole.state, whole.terminal, whole.shifts, {}};
    for (std::size_t index = 0; index < whole.rules.size(); ++index) {
        const Contribution& contribution = annotation.contributions[index];
        if (contribution.always || takesPart(contribution)) cell.rules.push_back(whole.rules[index]);
    }
    Settlement settled = settle(grammar_, cell);
    // Where %precedence leaves a tie the shift wins, yet bison keeps such a state apart from one with no tie. Doing
    // the same changes no parse, and gives its numbers of states and conflicts.
    const std::vector<RuleId>& rivals = settled.unsettled.rules;
    const auto ties = [&](RuleId rule) {
        return grammar_.rules[rule].precedence && grammar_.terminals[cell.terminal].precedence;
    };
    if (settled.unsettled.shifts && std::ranges::any_of(rivals, ties)) settled.winner.rule = rivals.front();
    return settled.winner;
}

// If two sets of actions have the same winner, so has their union. So where no reduction changes the winner on its
// own, no combination does, and no split before this state can matter.
bool Inadequacies::isStable(const Annotation& annotation) const {
    const Action certain = winner(annotation, [](const Contribution&) { return false; });
    return std::ranges::all_of(annotation.contributions, [&](const Contribution& tried) {
        return tried.through.none() ||
               winner(annotation, [&](const Contribution& other) { return &other == &tried; }) == certain;
    });
}

void Inadequacies::annotate(LrBudgets& budgets) {
    IndexVector<StateId, std::vector<StateId>> predecessors(lalr_.states.size());
    for (const StateId state : lalr_.states.ids())
        lalr_.states[state].forEachTransition([&](Symbol, StateId target) { predecessors[target].push_back(state); });

    std::vector<std::pair<StateId, const Annotation*>> pending;
    const auto offer = [&](StateId state, Annotation annotation) {
        // Testing for stability settles the cell once for each contribution.
        const std::size_t count = annotation.contributions.size();
        budgets.spendWords((wordsPerContribution + count / 8) * count);
        if (isStable(annotation)) return;
        const auto [kept, isNew] = annotations_[state].insert(std::move(annotation));
        if (isNew) pending.emplace_back(state, &*kept);
    };
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) offer(cells_[cell].state, atOrigin(cell));
    while (!pending.empty()) {
        const auto [state, annotation] = pending.back();
        pending.pop_back();
        for (const StateId predecessor : predecessors[state])
            offer(predecessor, atPredecessor(*annotation, state, predecessor));
    }
}

void Inadequacies::findRelevant() {
    for (const StateId state : lalr_.states.ids()) {
        for (const Annotation& annotation : annotations_[state]) {
            relevant_[state].resize(lalr_.states[state].kernel.size(), TerminalSet(grammar_.terminals.size()));
            for (const Contribution& contribution : annotation.contributions)
                forEachPlace(contribution.through, [&](std::size_t place) {
                    relevant_[state][place].insert(cells_[annotation.cell].terminal);
                });
        }
    }
}

bool Inadequacies::compatible(StateId state, const std::vector<TerminalSet>& one,
                              const std::vector<TerminalSet>& other) const {
    TerminalSet differing(grammar_.terminals.size());
    for (std::size_t place = 0; place < one.size(); ++place) {
        TerminalSet inOnlyOne = one[place];
        inOnlyOne ^= other[place];
        differing |= inOnlyOne;
    }
    return std::ranges::all_of(annotations_[state], [&](const Annotation& annotation) {
        if (!differing.contains(cells_[annotation.cell].terminal)) return true;
        const auto winnerWith = [&](const std::vector<TerminalSet>& lookaheads) {
            return winner(annotation, [&](const Contribution& contribution) {
                bool found = false;
                forEachPlace(contribution.through, [&](std::size_t place) {
                    found = found || lookaheads[place].contains(cells_[annotation.cell].terminal);
                });
                return found;
            });
        };
        const Action first = winnerWith(one);
        const Action second = winnerWith(other);
        return first == second || first.kind == Action::Kind::Error || second.kind == Action::Kind::Error;
    });
}

} // namespace cibolo::parsegen
