// Each action starts a nondeterministic parser that knows only the top of its stack. Below that, any predecessor may
// lie, so the parser accepts every true continuation and perhaps more, as LALR(k) does. Since the
// tops are short, the two parsers have finitely many places to be in, and even an unbounded lookahead can be followed.
#include "parsegen/conflicts/MoreLookahead.hpp"

#include <algorithm>
#include <set>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t deepestLookahead = 6;
constexpr std::size_t statesRemembered = 5;

using StackTop = std::vector<StateId>;
using StackTops = std::set<StackTop>;

StackTop pushed(StackTop stack, StateId state) {
    if (stack.size() == statesRemembered) stack.erase(stack.begin());
    stack.push_back(state);
    return stack;
}

class LookaheadProbe {
public:
    LookaheadProbe(const ItemGraph& graph, Budget& budget)
        : graph_(graph), states_(graph.automaton.states), budget_(budget) {}

    std::optional<LookaheadNeeded> run(const RivalItems& rivals) {
        if (rivals.terminal == endMarker) return std::nullopt;
        std::set<Branch> level{{after(rivals, rivals.chosen.front()), after(rivals, rivals.rejected)}};
        std::set<Branch> seen;
        std::size_t tokensRead = 1;
        for (; !level.empty(); ++tokensRead) {
            std::set<Branch> next;
            for (const Branch& branch : level) {
                // Past this depth the number of tokens is given up, so that loops can be cut short.
                if (tokensRead >= deepestLookahead && !seen.insert(branch).second) continue;
                if (!advance(branch, next)) return std::nullopt;
            }
            level = std::move(next);
        }
        return LookaheadNeeded{tokensRead <= deepestLookahead ? std::optional(tokensRead) : std::nullopt};
    }

private:
    /// Where each of the two parsers can be after the same tokens.
    using Branch = std::pair<StackTops, StackTops>;

    /// Adds what one more token leads to. Gives false if the two can be in one place, or can both accept.
    bool advance(const Branch& branch, std::set<Branch>& next) {
        const auto isShared = [&](const StackTop& stack) { return branch.second.contains(stack); };
        if (std::ranges::any_of(branch.first, isShared)) return false;
        TerminalSet common = offered(branch.first);
        common &= offered(branch.second);
        for (const TerminalId terminal : common) {
            Branch further{read(branch.first, terminal), read(branch.second, terminal)};
            if (further.first.empty() || further.second.empty()) continue;
            if (terminal == endMarker) return false;
            next.insert(std::move(further));
        }
        return true;
    }

    /// Where the parser can be once it has taken the item's action and read the conflict's terminal.
    StackTops after(const RivalItems& rivals, Item item) {
        if (symbolAfterDot(graph_.grammar, item)) {
            const std::optional<StateId> target = states_[rivals.state].successor(rivals.terminal);
            return {{rivals.state, *target}};
        }
        const std::vector<StackTop> reduced = reduce({rivals.state}, item.rule);
        return read({reduced.begin(), reduced.end()}, rivals.terminal);
    }

    TerminalSet offered(const StackTops& stacks) {
        TerminalSet terminals(graph_.grammar.terminals.size());
        for (const StackTop& stack : stacks) {
            const State& state = states_[stack.back()];
            budget_.spend(1 + state.shifts.size() / 64);
            for (const Shift& shift : state.shifts) terminals.insert(shift.terminal);
            for (const Reduction& reduction : state.reductions) terminals |= reduction.lookahead;
            if (stack.back() == graph_.automaton.acceptingState) terminals.insert(endMarker);
        }
        return terminals;
    }

    std::vector<StackTop> reduce(StackTop stack, RuleId id) {
        const Rule& rule = graph_.grammar.rules[id];
        const std::size_t known = std::min(rule.right.size(), stack.size() - 1);
        stack.resize(stack.size() - known);
        std::set<StateId> uncovered{stack.back()};
        for (std::size_t popped = known; popped < rule.right.size(); ++popped) {
            std::set<StateId> below;
            for (const StateId state : uncovered) {
                budget_.spend(1 + graph_.predecessors(state).size() / 4);
                below.insert(graph_.predecessors(state).begin(), graph_.predecessors(state).end());
            }
            uncovered = std::move(below);
        }
        std::vector<StackTop> results;
        for (const StateId state : uncovered) {
            stack.back() = state;
            results.push_back(pushed(stack, *states_[state].successor(rule.left)));
        }
        return results;
    }

    StackTops read(StackTops stacks, TerminalId terminal) {
        StackTops shifted;
        std::vector<StackTop> pending(stacks.begin(), stacks.end());
        while (!pending.empty()) {
            const StackTop stack = std::move(pending.back());
            pending.pop_back();
            budget_.spend();
            const State& state = states_[stack.back()];
            for (const Reduction& reduction : state.reductions)
                if (reduction.lookahead.contains(terminal))
                    for (const StackTop& reduced : reduce(stack, reduction.rule))
                        if (stacks.insert(reduced).second) pending.push_back(reduced);
            if (terminal == endMarker && stack.back() == graph_.automaton.acceptingState) shifted.insert(stack);
            if (const std::optional<StateId> target = state.successor(terminal)) shifted.insert(pushed(stack, *target));
        }
        return shifted;
    }

    const ItemGraph& graph_;
    const IndexVector<StateId, State>& states_;
    Budget& budget_;
};

} // namespace

std::optional<LookaheadNeeded> findLookaheadNeeded(const ItemGraph& graph, const RivalItems& rivals, Budget& budget) {
    return LookaheadProbe(graph, budget).run(rivals);
}

} // namespace cibolo::parsegen
