#include "parsegen/conflicts/StateSets.hpp"

#include <algorithm>

namespace cibolo::parsegen {

StateSetId StateSets::intern(std::vector<StateId> states) {
    constexpr std::size_t statesPerStep = 8;
    budget_.spend(1 + states.size() / statesPerStep);
    std::ranges::sort(states);
    states.erase(std::unique(states.begin(), states.end()), states.end());
    const auto [entry, isNew] = ids_.try_emplace(std::move(states), members_.size());
    if (isNew) members_.push_back(&entry->first);
    return entry->second;
}

StateSetId StateSets::predecessors(StateSetId set) {
    if (const auto known = predecessors_.find(set); known != predecessors_.end()) return known->second;
    std::vector<StateId> all;
    for (const StateId state : members(set))
        all.insert(all.end(), graph_.predecessors(state).begin(), graph_.predecessors(state).end());
    return predecessors_.emplace(set, intern(std::move(all))).first->second;
}

const StateSets::Holders& StateSets::awaiting(StateSetId set, NonterminalId nonterminal) {
    const auto [entry, isNew] = awaiting_.try_emplace({set, nonterminal});
    if (!isNew) return entry->second;
    std::map<Item, std::vector<StateId>> holders;
    for (const StateId state : members(set))
        for (const Item item : graph_.awaiting(state, nonterminal, budget_)) holders[item].push_back(state);
    for (auto& [item, states] : holders) entry->second.emplace_back(item, intern(std::move(states)));
    return entry->second;
}

} // namespace cibolo::parsegen
