// What --max-states allows besides states. Few states can still be very wide, or very slow to work out.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/diagnostics/Failure.hpp"
#include "support/diagnostics/Limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace cibolo::lexgen {

struct Bounds {
    /// Lowering the limit on states does not lower the others, so that it then means just what it says.
    explicit Bounds(const Limits& limits)
        : states(limits.states), cells(256 * std::clamp<std::size_t>(states, Limits{}.states, UINT32_MAX)),
          steps(5 * cells) {}

    /// The refusal, for an automaton that had reached `stateCount` states.
    LimitExceeded exceededBy(const Rule& culprit, std::size_t stateCount) const {
        const std::string fault =
            stateCount > states ? fmt::format("needs more than {} states", states) : "grows too large to build";
        return {culprit.span, fmt::format("the automaton {}, mostly for rule '{}'", fault, culprit.name),
                "--max-states"};
    }

    std::size_t states; ///< not counting the dead one
    std::size_t cells;  ///< in a transition table
    std::size_t steps;  ///< of the subset construction, each a few instructions
};

} // namespace cibolo::lexgen
