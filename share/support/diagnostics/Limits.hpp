#pragma once

#include <cstddef>

namespace cibolo {

/// Bounds far above real use, which turn a runaway specification into a quick refusal (see LimitExceeded).
struct Limits {
    std::size_t fileSize = 64U << 20U;   ///< --max-file-size: bytes in a specification
    std::size_t nesting = 1'000;         ///< --max-nesting: groups inside groups
    std::size_t patternSize = 1'000'000; ///< --max-pattern-size: nodes, once names and counts are expanded
    std::size_t states = 200'000;        ///< --max-states: DFA or LR states
};

} // namespace cibolo
