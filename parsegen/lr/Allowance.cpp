#include "parsegen/lr/Allowance.hpp"

#include "support/diagnostics/Failure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t wordsPerState = 400;
/// A low limit on states should be met as such, and not as a limit on their size.
constexpr std::size_t fewestStatesPaidFor = 20'000;
/// What a TerminalSet takes beside its bits.
constexpr std::size_t setOverheadWords = 7;

} // namespace

Allowance::Allowance(const Grammar& grammar, const Limits& limits)
    : grammar_(grammar), stateLimit_(limits.states),
      wordsLeft_(std::clamp(limits.states, fewestStatesPaidFor, SIZE_MAX / wordsPerState) * wordsPerState),
      wordsPerSet_(grammar.terminals.size() / 64 + setOverheadWords), kernelsWith_(grammar.rules.size()) {}

void Allowance::addState(const std::vector<Item>& kernel) {
    for (const Item item : kernel) ++kernelsWith_[item.rule];
    spendWords(kernel.size());
    if (++states_ > stateLimit_)
        throw LimitExceeded(
            blame(), fmt::format("the automaton has over {} states; this rule is in the most of them", stateLimit_),
            "--max-states");
}

void Allowance::restartStates() {
    states_ = 0;
    std::fill(kernelsWith_.begin(), kernelsWith_.end(), 0);
}

void Allowance::refuseSize() const {
    throw LimitExceeded(blame(), "the automaton's states are too large; this rule is in the most of them",
                        "--max-states");
}

Span Allowance::blame() const {
    const auto most = std::max_element(kernelsWith_.begin() + 1, kernelsWith_.end());
    return grammar_.rules[RuleId{static_cast<std::size_t>(most - kernelsWith_.begin())}].span;
}

} // namespace cibolo::parsegen
