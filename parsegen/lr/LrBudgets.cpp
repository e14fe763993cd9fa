#include "parsegen/lr/LrBudgets.hpp"

namespace cibolo::parsegen {

LrBudgets::LrBudgets(const Grammar& grammar, const Limits& limits) : grammar_(grammar), mostStates_(limits.states) {
    constexpr std::size_t wordsPerState = 400;
    // A low limit on states should be met as such, and not as a limit on their size.
    const std::size_t statesPaidFor = std::max<std::size_t>(limits.states, 20'000);
    words_ = budgetOf(Budget::times(statesPaidFor, wordsPerState), "the automaton's states are too large");
    restartStates();
}

void LrBudgets::addState(const std::vector<Item>& kernel) {
    for (const Item item : kernel) ++kernelsWith_[item.rule];
    words_.spend(kernel.size());
    states_.spend();
}

void LrBudgets::restartStates() {
    kernelsWith_.assign(grammar_.rules.size(), 0);
    states_ = budgetOf(mostStates_, "the automaton has over " + std::to_string(mostStates_) + " states");
}

void LrBudgets::spendSets(std::size_t terminalSets) {
    constexpr std::size_t wordsBesideBits = 7;
    words_.spend(terminalSets * (grammar_.terminals.size() / 64 + wordsBesideBits));
}

Budget LrBudgets::budgetOf(std::size_t steps, const std::string& fault) const {
    const auto refusal = [this, fault](std::optional<Span>) {
        const auto most = std::max_element(kernelsWith_.begin() + 1, kernelsWith_.end());
        const RuleId rule{static_cast<std::size_t>(most - kernelsWith_.begin())};
        return LimitExceeded(grammar_.rules[rule].span, fault + "; this rule is in the most of them", "--max-states");
    };
    return {steps, refusal};
}

} // namespace cibolo::parsegen
