// What --max-states allows. Few states can still be very wide, or very slow to work out, so it sets three budgets.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/diagnostics/Budget.hpp"
#include "support/diagnostics/Limits.hpp"

namespace cibolo::lexgen {

struct DfaBudgets {
    using Blame = std::function<const Rule&()>;

    /// Lowering the limit on states does not lower the others, so that it then means just what it says.
    DfaBudgets(const Limits& limits, const Blame& blame)
        : states(limits.states, refusal("needs more than " + std::to_string(limits.states) + " states", blame)),
          cells(Budget::times(std::max(limits.states, Limits{}.states), 256),
                refusal("grows too large to build", blame)),
          steps(Budget::times(cells.left(), 5), refusal("grows too large to build", blame)) {}

    static Budget::Refusal refusal(const std::string& fault, const Blame& blame) {
        return [=](std::optional<Span>) {
            const Rule& rule = blame();
            return LimitExceeded(rule.span, "the automaton " + fault + ", mostly for rule '" + rule.name + "'",
                                 "--max-states");
        };
    }

    Budget states; ///< not counting the dead one
    Budget cells;  ///< of a transition table
    Budget steps;  ///< of the subset construction, each a few instructions
};

} // namespace cibolo::lexgen
