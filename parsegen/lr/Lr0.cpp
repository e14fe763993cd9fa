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
#include <map>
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

/// What the items cost, in the words of LrBudgets. Finding lookaheads walks each rule from each state that starts it.
std::size_t wordsFor(const Grammar& grammar, const std::vector<Item>& items) {
    std::size_t words = items.size();
    for (const Item item : items)
        if (item.dot == 0) words += grammar.rules[item.rule].right.size() / 2;
    return words;
}

/// `all` with some of its transitions replaced. Both lists are in the order of `symbolOf`.
template <class Transitions, class Transition, class SymbolOf>
std::vector<Transition> overlaid(const Transitions& all, const std::vector<Transition>& changed, SymbolOf symbolOf) {
    std::vector<Transition> result(all.begin(), all.end());
    for (const Transition& transition : changed)
        *std::ranges::lower_bound(result, transition.*symbolOf, {}, symbolOf) = transition;
    return result;
}

class Collector {
public:
    Collector(const Grammar& grammar, LrBudgets& budgets) : grammar_(grammar), budgets_(budgets), closure_(grammar) {
        for (const Rule& rule : grammar.rules) {
            firstItem_.add(stateOfItem_.size());
            stateOfItem_.resize(stateOfItem_.size() + rule.right.size() + 1, initialState);
        }
    }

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
        // The search below would find these too. But most kernels of a large grammar have one item, and an array is
        // faster.
        if (const Item only = move.kernel.front(); move.kernel.size() == 1) {
            StateId& state = stateOfItem_[firstItem_[only.rule] + only.dot];
            if (state == initialState) state = make(move, from);
            return state;
        }
        const std::uint64_t hash = kernelHash(move.kernel);
        for (auto [known, end] = byHash_.equal_range(hash); known != end; ++known)
            if (sameItems(automaton_.states[known->second].kernel, move.kernel)) return known->second;
        return byHash_.emplace(hash, make(move, from))->second;
    }

    /// Finds the state's transitions, and the rules that are complete in it.
    void expand(StateId id) {
        findAwaited(automaton_.states[id].kernel);
        if (const auto model = models_.find(awaited_); model != models_.end()) return expandLike(model->second, id);
        const std::vector<Item>& items = closure_.of(automaton_.states[id].kernel);
        findTransitions(id, items);
        State& state = automaton_.states[id];
        state.shifts = pool_.share(shifts_);
        state.gotos = gotos_;
        finish(state, items, 0);
        if (items.size() >= state.kernel.size() + leastItemsOfModel) models_.emplace(awaited_, modelOf(id, items));
    }

    /// Sets shifts_ and gotos_.
    void findTransitions(StateId id, const std::vector<Item>& items) {
        shifts_.clear();
        gotos_.clear();
        for (const Closure::Move& move : closure_.moves(items)) {
            if (move.symbol.isTerminal())
                shifts_.push_back({move.symbol.terminal(), target(id, move)});
            else
                gotos_.push_back({move.symbol.nonterminal(), target(id, move)});
        }
        // A merge sort, since rules tend to list their terminals in ascending runs.
        if (shifts_.size() > 1) std::ranges::stable_sort(shifts_, {}, &Shift::terminal);
        std::ranges::sort(gotos_, {}, &Goto::nonterminal);
    }

    void finish(State& state, const std::vector<Item>& items, std::size_t otherWords) {
        for (const Item item : items)
            if (!symbolAfterDot(grammar_, item) && item.rule != startRule) state.reductions.push_back({item.rule, {}});
        std::ranges::sort(state.reductions, {}, &Reduction::rule);
        budgets_.spendWords(wordsFor(grammar_, items) + otherWords);
        budgets_.spendSets(state.gotos.size() + state.reductions.size());
    }

    // The rest is a short cut. In a large grammar, thousands of states await the same symbols, such as a name or an
    // expression. Their closures add the same hundreds of items, so they differ only on the symbols that they await.
    // The first such state is the model for the others.

    static constexpr std::size_t leastItemsOfModel = 16;

    struct Model {
        StateId state;
        std::vector<Item> needed;   ///< the added items that are complete, or that await what the kernel does
        std::size_t otherWords = 0; ///< for the other added items
    };

    /// Sets awaited_ to the symbols after the dots.
    void findAwaited(const std::vector<Item>& kernel) {
        awaited_.clear();
        for (const Item item : kernel)
            if (const std::optional<Symbol> next = symbolAfterDot(grammar_, item)) awaited_.push_back(*next);
        std::ranges::sort(awaited_);
        awaited_.erase(std::unique(awaited_.begin(), awaited_.end()), awaited_.end());
    }

    Model modelOf(StateId id, const std::vector<Item>& items) const {
        const std::vector<Item>& kernel = automaton_.states[id].kernel;
        Model model{id};
        for (const Item item : std::span(items).subspan(kernel.size())) {
            const std::optional<Symbol> next = symbolAfterDot(grammar_, item);
            if (!next || std::ranges::binary_search(awaited_, *next)) model.needed.push_back(item);
        }
        model.otherWords = wordsFor(grammar_, items) - wordsFor(grammar_, kernel) - wordsFor(grammar_, model.needed);
        return model;
    }

    void expandLike(const Model& model, StateId id) {
        std::vector<Item> items = automaton_.states[id].kernel;
        items.insert(items.end(), model.needed.begin(), model.needed.end());
        findTransitions(id, items);
        State& state = automaton_.states[id];
        const State& like = automaton_.states[model.state];
        state.shifts = shifts_.empty() ? like.shifts : pool_.share(overlaid(like.shifts, shifts_, &Shift::terminal));
        state.gotos = overlaid(like.gotos, gotos_, &Goto::nonterminal);
        finish(state, items, model.otherWords);
    }

    const Grammar& grammar_;
    LrBudgets& budgets_;
    Closure closure_;
    Automaton automaton_;
    std::unordered_multimap<std::uint64_t, StateId> byHash_;
    IndexVector<RuleId, std::size_t> firstItem_; ///< where the rule's items start in stateOfItem_
    std::vector<StateId> stateOfItem_;           ///< the state whose kernel is only that item, once there is one
    ShiftPool pool_;
    std::vector<Shift> shifts_;
    std::vector<Goto> gotos_;
    std::vector<Symbol> awaited_;
    std::map<std::vector<Symbol>, Model> models_; ///< by what they await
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
