// The shortest way from the start symbol to an item of a state, such that a given terminal can come next: Isradisaikul
// and Myers's "lookahead-sensitive path", searched backwards with A*.
#pragma once

#include "parsegen/conflicts/Derivation.hpp"
#include "parsegen/conflicts/ItemGraph.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

struct Context {
    std::vector<Item> items;     ///< from the item sought out to the start rule; each has the one before after its dot
    std::vector<StateId> states; ///< the parser's stack, from the initial state
};

struct ContextQuery {
    StateId state;
    std::vector<Item> items;           ///< any of these will do
    std::optional<TerminalId> follows; ///< what must be able to come after the item's rule
    std::vector<StateId> stack;        ///< unless empty, the only one that may be used
};

/// Gives nothing if there is no such context.
std::optional<Context> findContext(ItemGraph& graph, const ContextQuery& query, Budget& budget);

/// The derivation in which `next`, if given, directly follows the dot. The end marker is left out.
Derivation derivationOf(const ItemGraph& graph, const Context& context, std::optional<TerminalId> next, Budget& budget);

} // namespace cibolo::parsegen
