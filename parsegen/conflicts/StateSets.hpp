#pragma once

#include "parsegen/conflicts/ItemGraph.hpp"

#include <map>
#include <utility>
#include <vector>

namespace cibolo::parsegen {

using StateSetId = Index<struct StateSetTag>;

/// Sets of states, each stored once, so that a backward search can follow all predecessors in one step.
class StateSets {
public:
    /// An item, and the states of a set that have it.
    using Holders = std::vector<std::pair<Item, StateSetId>>;

    StateSets(ItemGraph& graph, Budget& budget) : graph_(graph), budget_(budget) {}

    StateSetId only(StateId state) { return intern({state}); }
    /// Ascending.
    const std::vector<StateId>& members(StateSetId set) const { return *members_[set]; }
    StateSetId predecessors(StateSetId set);
    /// The items that have the nonterminal after their dot.
    const Holders& awaiting(StateSetId set, NonterminalId nonterminal);

private:
    StateSetId intern(std::vector<StateId> states);

    ItemGraph& graph_;
    Budget& budget_;
    std::map<std::vector<StateId>, StateSetId> ids_;
    IndexVector<StateSetId, const std::vector<StateId>*> members_;
    std::map<StateSetId, StateSetId> predecessors_;
    std::map<std::pair<StateSetId, NonterminalId>, Holders> awaiting_;
};

} // namespace cibolo::parsegen
