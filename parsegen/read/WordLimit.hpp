#pragma once

#include "support/diagnostics/Failure.hpp"
#include "support/diagnostics/Limits.hpp"

#include <cstddef>

namespace cibolo::parsegen {

/// Stops a reader before the words of a huge file fill the memory.
class WordLimit {
public:
    explicit WordLimit(const Limits& limits) : symbols_(limits.patternSize) {}

    void count(Span where, std::size_t words = 1) {
        counted_ += words;
        if (counted_ / wordsPerSymbol > symbols_)
            throw LimitExceeded(where, "the grammar is too long from here on", "--max-pattern-size");
    }

private:
    static constexpr std::size_t wordsPerSymbol = 2;
    std::size_t symbols_;
    std::size_t counted_ = 0;
};

} // namespace cibolo::parsegen
