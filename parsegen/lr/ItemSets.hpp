// The whole item sets of an automaton, which itself keeps only their kernels.
#pragma once

#include "parsegen/lr/Closure.hpp"
#include "parsegen/lr/Lalr.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

struct ListedItem {
    Item item;
    /// Of every item where Automaton::hasItemLookaheads; otherwise of none.
    std::optional<TerminalSet> lookahead;
};

struct Transition {
    Symbol symbol;
    StateId target;
    bool madeTarget = false; ///< otherwise it rejoined a state that was there
};

/// It refers to the grammar and the automaton.
class ItemSets {
public:
    ItemSets(const Grammar& grammar, const Automaton& automaton);

    /// The kernel, then the rest as sweeps over the rules in file order add them.
    std::vector<ListedItem> items(StateId state) const;
    /// In the order in which their symbols first follow a dot.
    std::vector<Transition> transitions(StateId state) const;

private:
    TerminalSet lookahead(StateId state, Item item, std::size_t place) const;

    const Grammar& grammar_;
    const Automaton& automaton_;
    mutable Closure closure_;
    GotoNumbers gotoNumbers_;
    GotoSets follow_;
    KernelSets kernel_;
};

} // namespace cibolo::parsegen
