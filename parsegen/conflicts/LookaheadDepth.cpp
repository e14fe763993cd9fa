// Each action starts a nondeterministic parser that knows only the top of its stack. Below that, any predecessor may
// lie, so the parser accepts every true continuation and perhaps more, as LALR(k) does.
#include "parsegen/conflicts/LookaheadDepth.hpp"

#include <algorithm>
#include <set>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t deepestLookahead = 6;

using StackTop = std::vector<StateId>;
using StackTops = std::set<StackTop>;

class LookaheadProbe {
public:
    LookaheadProbe(const ItemGraph& graph, Budget& budget)
        : graph_(graph), states_(graph.automaton.states), budget_(budget) {}

    std::optional<std::size_t> run(const Dilemma& dilemma) {
        if (dilemma.terminal == endMarker) return std::nullopt;
        struct Branch {
            StackTops one;
            StackTops other;
            std::size_t tokensRead;
        };
        std::vector<Branch> pending{{after(dilemma, dilemma.chosen.front()), after(dilemma, dilemma.rejected), 1}};
        std::size_t mostRead = 1;
        while (!pending.empty()) {
            const Branch branch = std::move(pending.back());
            pending.pop_back();
            if (branch.one.empty() || branch.other.empty()) continue;
            if (branch.tokensRead == deepestLookahead) return std::nullopt;
            mostRead = std::max(mostRead, branch.tokensRead);
            TerminalSet common = offered(branch.one);
            common &= offered(branch.other);
            for (const TerminalId terminal : common) {
                pending.push_back({read(branch.one, terminal), read(branch.other, terminal), branch.tokensRead + 1});
                if (terminal == endMarker && !pending.back().one.empty() && !pending.back().other.empty())
                    return std::nullopt;
            }
        }
        return mostRead + 1;
    }

private:
    /// Where the parser can be once it has taken the item's action and read the conflict's terminal.
    StackTops after(const Dilemma& dilemma, Item item) {
        if (symbolAfterDot(graph_.grammar, item)) {
            const std::optional<StateId> target = states_[dilemma.state].successor(dilemma.terminal);
            return {{dilemma.state, *target}};
        }
        const std::vector<StackTop> reduced = reduce({dilemma.state}, item.rule);
        return read({reduced.begin(), reduced.end()}, dilemma.terminal);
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
            results.emplace_back(stack).push_back(*states_[state].successor(rule.left));
        }
        return results;
    }

    StackTops read(StackTops stacks, TerminalId terminal) {
        StackTops shifted;
        std::vector<StackTop> pending(stacks.begin(), stacks.end());
        while (!pending.empty()) {
            StackTop stack = std::move(pending.back());
            pending.pop_back();
            budget_.spend(1 + stack.size() / 8);
            const State& state = states_[stack.back()];
            for (const Reduction& reduction : state.reductions)
                if (reduction.lookahead.contains(terminal))
                    for (const StackTop& reduced : reduce(stack, reduction.rule))
                        if (stacks.insert(reduced).second) pending.push_back(reduced);
            if (terminal == endMarker && stack.back() == graph_.automaton.acceptingState) shifted.insert(stack);
            if (const std::optional<StateId> target = state.successor(terminal)) {
                stack.push_back(*target);
                shifted.insert(std::move(stack));
            }
        }
        return shifted;
    }

    const ItemGraph& graph_;
    const IndexVector<StateId, State>& states_;
    Budget& budget_;
};

} // namespace

std::optional<std::size_t> tokensThatDecide(const ItemGraph& graph, const Dilemma& dilemma, Budget& budget) {
    return LookaheadProbe(graph, budget).run(dilemma);
}

} // namespace cibolo::parsegen
