// The whole item sets of an automaton, which itself keeps only their kernels.
#pragma once

#include "parsegen/lr/Automaton.hpp"

#include <memory>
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
    ~ItemSets();

    /// The kernel, then the rest as sweeps over the rules in file order add them.
    std::vector<ListedItem> items(StateId state) const;
    /// In the order in which their symbols first follow a dot.
    std::vector<Transition> transitions(StateId state) const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace cibolo::parsegen
