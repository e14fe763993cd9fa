// What --max-states allows. Few states can still be very large, so it sets two budgets.
#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "support/diagnostics/Budget.hpp"

namespace cibolo::parsegen {

/// When either runs out, it blames the rule that is in the most kernels.
class LrBudgets {
public:
    LrBudgets(const Grammar& grammar, const Limits& limits);
    LrBudgets(const LrBudgets&) = delete;

    void addState(const std::vector<Item>& kernel);
    /// Counts the states again, for a construction that splits those of another.
    void restartStates();
    /// A word is eight bytes kept, or a step of about the time that it takes to fill them.
    void spendWords(std::size_t words) { words_.spend(words); }
    void spendSets(std::size_t terminalSets);

private:
    Budget budgetOf(std::size_t steps, const std::string& fault) const;

    const Grammar& grammar_;
    std::size_t mostStates_;
    IndexVector<RuleId, std::size_t> kernelsWith_;
    Budget states_{0};
    Budget words_{0};
};

} // namespace cibolo::parsegen
