// The LR(0) item sets: Knuth, "On the translation of languages from left to right" (1965); Aho, Lam, Sethi and Ullman,
// section 4.6.2.
//
// An item is a rule with a dot, which marks how much of it has been seen. A state is a set of items:
//
//     the first state is closure({ S' -> • S })
//     goto(I, X) is     closure({ A -> α X • β : A -> α • X β is in I })
//
// The set inside the braces is the state's *kernel*. It decides the rest, so only it is kept and compared.
// Each state is expanded once, in the order in which they were made, until no goto makes a new one.
#include "parsegen/lr/Algorithms.hpp"
#include "parsegen/lr/Closure.hpp"

#include <algorithm>
#include <unordered_map>

namespace cibolo::parsegen {
namespace {

/// The same for any order of the items.
std::uint64_t kernelHash(const std::vector<Item>& kernel) {
    std::uint64_t sum = 0;
    for (const Item item : kernel) {
        const std::uint64_t mixed = (std::uint64_t{item.dot} << 32U | item.rule.value()) * 0x9E3779B97F4A7C15U;
        sum += (mixed ^ (mixed >> 29U)) * 0xBF58476D1CE4E5B9U;
    }
    return sum;
}

bool sameItems(const std::vector<Item>& one, const std::vector<Item>& other) {
    if (one == other) return true;
    std::vector<Item> sorted[] = {one, other};
    for (std::vector<Item>& items : sorted) std::ranges::sort(items);
    return sorted[0] == sorted[1];
}

class Collector {
public:
    Collector(const Grammar& grammar, LrBudgets& budgets)
        : grammar_(grammar), budgets_(budgets), closure_(grammar), enteredAlone_(grammar.rules.size()) {}

    Automaton collect() && {
        make({endMarker, {{startRule, 0}}}, std::nullopt);
        for (StateId id; id.value() < automaton_.states.size(); ++id) expand(id);
        automaton_.acceptingState = *automaton_.states[initialState].successor(grammar_.start());
        return std::move(automaton_);
    }

private:
    StateId make(const Closure::Move& move, std::optional<StateId> parent) {
        budgets_.addState(move.kernel);
        return automaton_.states.add({.kernel = move.kernel, .symbol = move.symbol, .parent = parent});
    }

    /// goto(from, move.symbol): the state that has this kernel, made now if there is none.
    StateId target(StateId from, const Closure::Move& move) {
        // The search below would find these too. But most transitions of a large grammar read a keyword that starts
        // one rule, and an array is faster.
        if (const Item first = move.kernel.front(); move.kernel.size() == 1 && first.dot == 1) {
            if (enteredAlone_[first.rule] == initialState) enteredAlone_[first.rule] = make(move, from);
            return enteredAlone_[first.rule];
        }
        const std::uint64_t hash = kernelHash(move.kernel);
        for (auto [known, end] = byHash_.equal_range(hash); known != end; ++known)
            if (sameItems(automaton_.states[known->second].kernel, move.kernel)) return known->second;
        return byHash_.emplace(hash, make(move, from))->second;
    }

    /// Finds the state's transitions, and the rules that are complete in it.
    void expand(StateId id) {
        const std::vector<Item>& items = closure_.of(automaton_.states[id].kernel);
        shifts_.clear();
        gotos_.clear();
        for (const Closure::Move& move : closure_.moves(items)) {
            if (move.symbol.isTerminal())
                shifts_.push_back({move.symbol.terminal(), target(id, move)});
            else
                gotos_.push_back({move.symbol.nonterminal(), target(id, move)});
        }
        // A merge sort, since rules tend to list their terminals in ascending runs.
        std::ranges::stable_sort(shifts_, {}, &Shift::terminal);
        std::ranges::sort(gotos_, {}, &Goto::nonterminal);

        State& state = automaton_.states[id];
        state.shifts = pool_.share(shifts_);
        state.gotos = gotos_;
        std::size_t words = items.size();
        for (const Item item : items) {
            const std::size_t length = grammar_.rules[item.rule].right.size();
            if (item.dot == length && item.rule != startRule) state.reductions.push_back({item.rule, {}});
            // Finding lookaheads walks each rule from each state that starts it.
            if (item.dot == 0) words += length / 2;
        }
        std::ranges::sort(state.reductions, {}, &Reduction::rule);
        budgets_.spendWords(words);
        budgets_.spendSets(state.gotos.size() + state.reductions.size());
    }

    const Grammar& grammar_;
    LrBudgets& budgets_;
    Closure closure_;
    Automaton automaton_;
    std::unordered_multimap<std::uint64_t, StateId> byHash_;
    IndexVector<RuleId, StateId> enteredAlone_; ///< the state whose kernel is only that rule, after its first symbol
    ShiftPool pool_;
    std::vector<Shift> shifts_;
    std::vector<Goto> gotos_;
};

} // namespace

Automaton collectLr0(const Grammar& grammar, LrBudgets& budgets) {
    return Collector(grammar, budgets).collect();
}

/// LR(0) does not look ahead: a complete item reduces on every terminal.
void addLr0Lookaheads(const Grammar& grammar, Automaton& automaton) {
    TerminalSet all(grammar.terminals.size());
    for (const TerminalId terminal : grammar.terminals.ids()) all.insert(terminal);
    for (State& state : automaton.states)
        for (Reduction& reduction : state.reductions) reduction.lookahead = all;
}

} // namespace cibolo::parsegen
