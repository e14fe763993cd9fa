#pragma once

#include "parsegen/lr/Automaton.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <vector>

namespace cibolo::parsegen {

/// The symbols after the dot.
inline std::span<const Symbol> restOf(const Grammar& grammar, Item item) {
    return std::span(grammar.rules[item.rule].right).subspan(item.dot);
}

/// Closes kernels and splits the result by the symbol after the dot. What it gives is valid until its next call.
class Closure {
public:
    struct Move {
        Symbol symbol;
        std::vector<Item> kernel; ///< of the state that the symbol leads to
    };

    explicit Closure(const Grammar& grammar);

    /// The kernel, then what sweeps over the rules in file order add: each rule whose left side follows a dot so far.
    const std::vector<Item>& of(const std::vector<Item>& kernel);
    /// In the order in which their symbols first follow a dot.
    std::span<const Move> moves(const std::vector<Item>& items);

private:
    /// When a sweep reaches the next rule of a nonterminal.
    struct Turn {
        std::size_t sweep;
        RuleId rule;
        std::size_t place;     ///< of the rule in Nonterminal::rules
        std::size_t remaining; ///< rules of the nonterminal, this one included

        friend auto operator<=>(const Turn&, const Turn&) = default;
    };

    void schedule(Item item, const Turn& now);
    void take(Turn turn);
    std::uint32_t& movePlace(Symbol symbol);

    const Grammar& grammar_;
    std::vector<Item> items_;
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns_;
    IndexVector<NonterminalId, std::size_t> scheduledIn_; ///< the last call that met it
    std::size_t calls_ = 0;
    std::vector<Move> moves_;
    std::vector<std::uint32_t> movePlaces_; ///< by symbol: one more than its place in moves_, or 0
};

} // namespace cibolo::parsegen
