#include "parsegen/lr/Closure.hpp"

namespace cibolo::parsegen {

Closure::Closure(const Grammar& grammar)
    : grammar_(grammar), worklist_(grammar.rules.size()), metInCall_(grammar.nonterminals.size()),
      movePlaces_(grammar.terminals.size() + grammar.nonterminals.size()) {}

// If A -> α • B β is in the closure, so is B -> • γ for each rule of B (Aho, Lam, Sethi and Ullman, figure 4.32).
//
// Take the kernel { F -> ( • E ) }. It puts the rules of E on the worklist. Taking E -> • E + T adds nothing, since E
// has been met. Taking E -> • T puts the rules of T on the list, and so on until the list is empty.
//
// Any order gives the same set. This takes the next waiting rule in file order, and starts again from the top at the
// end. That is how a student sweeps over the grammar, and the numbers of the states depend on it.
const std::vector<Item>& Closure::of(const std::vector<Item>& kernel) {
    ++calls_;
    items_ = kernel;
    for (const Item item : kernel) addRulesAfterDot(item);
    for (std::size_t rule = 0; waiting_ > 0; --waiting_) {
        rule = worklist_.find_next(rule);
        if (rule == worklist_.npos) rule = worklist_.find_first();
        worklist_.reset(rule);
        items_.push_back({RuleId{rule}, 0});
        addRulesAfterDot(items_.back());
    }
    return items_;
}

void Closure::addRulesAfterDot(Item item) {
    const std::optional<Symbol> next = symbolAfterDot(grammar_, item);
    if (!next || next->isTerminal() || metInCall_[next->nonterminal()] == calls_) return;
    metInCall_[next->nonterminal()] = calls_;
    const std::vector<RuleId>& rules = grammar_.nonterminals[next->nonterminal()].rules;
    for (const RuleId rule : rules) worklist_.set(rule.value());
    waiting_ += rules.size();
}

std::span<const Closure::Move> Closure::moves(const std::vector<Item>& items) {
    std::uint32_t count = 0;
    for (const Item item : items) {
        const std::optional<Symbol> next = symbolAfterDot(grammar_, item);
        if (!next) continue;
        std::uint32_t& place = movePlaces_[grammar_.number(*next)];
        if (place == 0) {
            // Moves are reused, so that their kernels keep their memory.
            if (count == moves_.size()) moves_.emplace_back();
            moves_[count].symbol = *next;
            moves_[count].kernel.clear();
            place = ++count;
        }
        moves_[place - 1].kernel.push_back({item.rule, item.dot + 1});
    }
    const std::span<const Move> found(moves_.data(), count);
    for (const Move& move : found) movePlaces_[grammar_.number(move.symbol)] = 0;
    return found;
}

} // namespace cibolo::parsegen
