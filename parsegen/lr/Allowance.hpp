#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "support/diagnostics/Limits.hpp"

#include <cstddef>

namespace cibolo::parsegen {

/// Stops a construction that outgrows --max-states, whether in states or, through very large states, in time and
/// memory. It throws LimitExceeded, and blames the rule that is in the most kernels.
class Allowance {
public:
    Allowance(const Grammar& grammar, const Limits& limits);

    void addState(const std::vector<Item>& kernel);
    /// A word is eight bytes kept, or a step of about the time that it takes to fill them.
    void spendWords(std::size_t words) {
        if (words > wordsLeft_) refuseSize();
        wordsLeft_ -= words;
    }
    void spendSets(std::size_t terminalSets) { spendWords(terminalSets * wordsPerSet_); }
    /// Counts the states again, for a construction that splits those of another.
    void restartStates();

private:
    [[noreturn]] void refuseSize() const;
    Span blame() const;

    const Grammar& grammar_;
    std::size_t stateLimit_;
    std::size_t states_ = 0;
    std::size_t wordsLeft_;
    std::size_t wordsPerSet_;
    IndexVector<RuleId, std::size_t> kernelsWith_;
};

} // namespace cibolo::parsegen
