#include "parsegen/lr/Closure.hpp"

#include <algorithm>

namespace cibolo::parsegen {

Closure::Closure(const Grammar& grammar)
    : grammar_(grammar), scheduledIn_(grammar.nonterminals.size()),
      movePlaces_(grammar.terminals.size() + grammar.nonterminals.size()) {}

// Sweeping would cost the whole grammar for each state. Instead each nonterminal waits in a queue for the moment at
// which a sweep would reach its next rule.
const std::vector<Item>& Closure::of(const std::vector<Item>& kernel) {
    ++calls_;
    items_ = kernel;
    for (const Item item : kernel) schedule(item, {0, startRule, 0, 0});
    while (!turns_.empty()) {
        const Turn turn = turns_.top();
        turns_.pop();
        take(turn);
    }
    return items_;
}

void Closure::schedule(Item item, const Turn& now) {
    const std::optional<Symbol> next = symbolAfterDot(grammar_, item);
    if (!next || next->isTerminal() || scheduledIn_[next->nonterminal()] == calls_) return;
    scheduledIn_[next->nonterminal()] = calls_;
    const std::vector<RuleId>& rules = grammar_.nonterminals[next->nonterminal()].rules;
    if (rules.empty()) return;
    const auto ahead = static_cast<std::size_t>(std::ranges::upper_bound(rules, now.rule) - rules.begin());
    const std::size_t place = ahead % rules.size();
    turns_.push({now.sweep + ahead / rules.size(), rules[place], place, rules.size()});
}

/// Adds the rules of one nonterminal until it is another's turn.
void Closure::take(Turn turn) {
    const std::vector<RuleId>& rules = grammar_.nonterminals[grammar_.rules[turn.rule].left].rules;
    do {
        items_.push_back({turn.rule, 0});
        schedule(items_.back(), turn);
        if (--turn.remaining == 0) return;
        if (++turn.place == rules.size()) {
            turn.place = 0;
            ++turn.sweep;
        }
        turn.rule = rules[turn.place];
    } while (turns_.empty() || turn < turns_.top());
    turns_.push(turn);
}

std::uint32_t& Closure::movePlace(Symbol symbol) {
    return movePlaces_[symbol.isTerminal() ? symbol.terminal().value()
                                           : grammar_.terminals.size() + symbol.nonterminal().value()];
}

std::span<const Closure::Move> Closure::moves(const std::vector<Item>& items) {
    std::uint32_t count = 0;
    for (const Item item : items) {
        const std::optional<Symbol> next = symbolAfterDot(grammar_, item);
        if (!next) continue;
        std::uint32_t& place = movePlace(*next);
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
    for (const Move& move : found) movePlace(move.symbol) = 0;
    return found;
}

} // namespace cibolo::parsegen
