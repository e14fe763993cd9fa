#pragma once

#include "parsegen/lr/Automaton.hpp"

#include <cstddef>
#include <cstdint>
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

    /// The kernel, then the items that it implies.
    const std::vector<Item>& of(const std::vector<Item>& kernel);
    /// In the order in which their symbols first follow a dot.
    std::span<const Move> moves(const std::vector<Item>& items);

private:
    void addRulesAfterDot(Item item);

    const Grammar& grammar_;
    std::vector<Item> items_;
    boost::dynamic_bitset<> worklist_;                  ///< by rule
    std::size_t waiting_ = 0;                           ///< the rules in the worklist
    IndexVector<NonterminalId, std::size_t> metInCall_; ///< a number, so that nothing need be cleared between calls
    std::size_t calls_ = 0;
    std::vector<Move> moves_;
    std::vector<std::uint32_t> movePlaces_; ///< by symbol: one more than its place in moves_, or 0
};

} // namespace cibolo::parsegen
