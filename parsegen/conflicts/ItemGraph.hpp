// An automaton as the searches for examples see it: mostly backwards.
#pragma once

#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/lr/Closure.hpp"
#include "support/diagnostics/Budget.hpp"

#include <optional>
#include <span>
#include <vector>

namespace cibolo::parsegen {

/// The symbols after the one that follows the dot.
std::span<const Symbol> restAfterNext(const Grammar& grammar, Item item);
/// The symbols of a shortest path from the initial state.
std::vector<Symbol> prefixOf(const Automaton& automaton, StateId state);

class ItemGraph {
public:
    ItemGraph(const Grammar& grammar, const Automaton& automaton);

    const Grammar& grammar;
    const Automaton& automaton;
    const FirstFollow sets;
    const ShortestStrings shortest;

    const std::vector<StateId>& predecessors(StateId state) const { return predecessors_[state]; }
    /// The length of prefixOf(state).
    std::size_t depth(StateId state) const { return depths_[state]; }
    /// The items of the state that have the symbol after their dot.
    std::span<const Item> awaiting(StateId state, Symbol symbol, Budget& budget);
    bool canStart(std::span<const Symbol> symbols, TerminalId terminal) const;

private:
    Closure closure_;
    IndexVector<StateId, std::vector<StateId>> predecessors_;
    IndexVector<StateId, std::size_t> depths_;
    IndexVector<StateId, std::optional<std::vector<Item>>> bySymbol_; ///< filled when first needed
};

} // namespace cibolo::parsegen
