// Ways to go on from a stack that rejects the front token of a queue.
#pragma once

#include "Recogniser.hpp"

#include <optional>
#include <vector>

namespace cibolo::detail {

struct RepairStep {
    Edit::Kind kind;
    TerminalNumber terminal;
};

/// A cheapest sequence of insertions and deletions, if one is found before the budget of work, which it draws on, is
/// spent. The queue is left as it is.
std::optional<std::vector<RepairStep>> findRepair(Recogniser& recogniser, StackId stack, TokenQueue& queue,
                                                  std::size_t& budget);

/// Drops tokens until the stack, or what is left of it after a few pops, takes the next three. Gives that stack, or
/// none if the input ends first.
std::optional<StackId> skipInput(Recogniser& recogniser, StackId stack, TokenQueue& queue);

} // namespace cibolo::detail
