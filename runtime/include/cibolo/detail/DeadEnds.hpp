#pragma once

#include "ScanTables.hpp"

#include <cstdint>
#include <deque>
#include <vector>

namespace cibolo::detail {

/// Pairs (offset, state) from which the automaton is known to accept nothing more. A scan that stops at one never
/// repeats a failure, so all scans together take linear time (Reps, "Maximal-munch tokenization in linear time", 1998).
///
/// Scans that meet stay together, so it is enough to keep the pairs at one checkpoint in every `spacing` bytes.
class DeadEnds {
public:
    static constexpr std::size_t spacing = 32;

    struct Pair {
        std::uint64_t checkpoint; ///< the offset divided by `spacing`
        ScanState state;
    };

    /// No pair lies at or past this offset.
    std::uint64_t horizon() const { return (first_ + states_.size()) * spacing; }
    bool contains(const Pair& pair) const;

    /// Drops what no scan from `offset` on can reach. Call it before adding that scan's pairs.
    void forgetBefore(std::uint64_t offset);
    void add(const Pair& pair);

private:
    std::uint64_t first_ = 0;
    std::deque<std::vector<ScanState>> states_; ///< ascending, for each checkpoint from `first_`
};

} // namespace cibolo::detail
