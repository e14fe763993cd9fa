#pragma once

#include "support/diagnostics/Failure.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>

namespace cibolo {

/// A bound on work or memory. It counts steps rather than seconds, so that every machine prints the same messages.
class Budget {
public:
    /// Makes the error to throw. It is given the place that the last `spend` named, if any.
    using Refusal = std::function<LimitExceeded(std::optional<Span> where)>;

    Budget(std::size_t steps, Refusal refusal) : left_(steps), refusal_(std::move(refusal)) {}

    /// `option` is the flag that raises the limit.
    explicit Budget(std::size_t steps, const std::string& message = {}, const char* option = "--max-pattern-size")
        : Budget(steps, [=](std::optional<Span> where) { return LimitExceeded(where, message, option); }) {}

    /// limit × factor, but never so large that it wraps round.
    static std::size_t times(std::size_t limit, std::size_t factor) {
        return std::min(limit, SIZE_MAX / factor) * factor;
    }

    std::size_t left() const { return left_; }

    /// Throws LimitExceeded if fewer steps are left.
    void spend(std::size_t steps = 1, std::optional<Span> where = std::nullopt) {
        if (steps > left_) throw refusal_(where);
        left_ -= steps;
    }

    /// Runs search(Budget&) on at most `share` of the steps. A search that runs out of them is simply abandoned.
    void attempt(std::size_t share, const std::function<void(Budget&)>& search) {
        Budget part(std::min(share, left_));
        left_ -= part.left_;
        try {
            search(part);
            left_ += part.left_;
        } catch (const LimitExceeded&) {
        }
    }

private:
    std::size_t left_;
    Refusal refusal_;
};

} // namespace cibolo
