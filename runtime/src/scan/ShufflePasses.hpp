// The passes over a trail, for any processor that can shuffle the 16 bytes of a vector.
#pragma once

#include "cibolo/detail/LaneVectors.hpp"
#include "cibolo/detail/Processor.hpp"

#include <algorithm>
#include <array>

namespace cibolo::detail {

/// For each mask of eight entries, the byte shuffle that moves the chosen ones to the front.
struct alignas(16) Shuffle {
    std::uint16_t bytePairs[8];
};
constexpr std::array<Shuffle, 256> gatherShuffles = [] {
    std::array<Shuffle, 256> shuffles{};
    for (unsigned mask = 0; mask < shuffles.size(); ++mask)
        for (unsigned entry = 0, count = 0; entry < 8; ++entry)
            if (mask >> entry & 1U)
                shuffles[mask].bytePairs[count++] = static_cast<std::uint16_t>(0x202 * entry + 0x100);
    return shuffles;
}();

/// Moves the chosen ones of 32 entries together, eight at a time.
class Gather {
public:
    CIBOLO_128 CIBOLO_INLINE explicit Gather(std::uint32_t chosen) {
#pragma GCC unroll 4
        for (unsigned group = 0; group < groups; ++group) {
            const std::uint32_t mask = chosen >> 8 * group & 0xFFU;
            shuffles_[group] = load8(gatherShuffles[mask].bytePairs);
            before_[group + 1] = before_[group] + static_cast<unsigned>(__builtin_popcount(mask));
        }
    }

    std::size_t count() const {
        return before_[groups];
    }

    /// One array is finished before the next, since stores are fastest while they keep to one cache line.
    template <class EightFrom>
    CIBOLO_128 CIBOLO_INLINE void store(std::uint16_t* into, EightFrom eightFrom) const {
#pragma GCC unroll 4
        for (unsigned group = 0; group < groups; ++group)
            store8(into + before_[group], shuffleBytes(eightFrom(8 * group), shuffles_[group]));
    }

private:
    static constexpr unsigned groups = widestStep / 8;

    Eight shuffles_[groups];
    std::size_t before_[groups + 1] = {};
};

/// Gives a bit for each of 32 states that is above a bound.
using Above = std::uint32_t (*)(const std::uint16_t*, ScanState);

template <Above above>
CIBOLO_128 CIBOLO_INLINE std::size_t findStopBy(const ScanTables& tables, const std::uint16_t* trail,
                                                std::size_t from) {
    const ScanState lastMarked = tables.firstStop - 1;
    for (std::size_t at = from;; at += widestStep)
        if (const std::uint32_t stops = above(trail + at, lastMarked))
            return at + static_cast<unsigned>(__builtin_ctz(stops));
}

template <Above above>
CIBOLO_128 CIBOLO_INLINE std::size_t findEndsBy(const ScanTables& tables, const std::uint16_t* trail, std::size_t from,
                                                std::size_t to, std::uint16_t* ends, std::uint16_t* states) {
    const ScanState lastUnmarked = tables.firstMarked - 1;
    Eight offsets = Eight{0, 1, 2, 3, 4, 5, 6, 7} + static_cast<std::uint16_t>(from);
    std::size_t count = 0;
    std::uint32_t marks = 0;
    std::size_t at = from;
    for (; at < to; at += widestStep) {
        marks = above(trail + at, lastUnmarked);
        const Gather gather(marks);
        gather.store(ends + count, [&](unsigned group) { return offsets + static_cast<std::uint16_t>(group); });
        gather.store(states + count, [&](unsigned group) { return load8(trail + at + group - 1); });
        count += gather.count();
        offsets += std::uint16_t{widestStep};
    }
    const std::uint64_t beyond = std::uint64_t{marks} >> (widestStep - (at - to));
    return count - static_cast<unsigned>(__builtin_popcountll(beyond));
}

template <Above above>
CIBOLO_128 CIBOLO_INLINE std::size_t dropSkippedBy(const ScanTables& tables, std::size_t count,
                                                   const std::uint16_t* bounds, std::uint16_t* states,
                                                   std::uint16_t* begins, std::uint16_t* ends) {
    const ScanState beforeSkipped = tables.firstSkipped - 1;
    const ScanState lastSkipped = tables.endOfSkipped - 1;
    std::fill_n(states + count, widestStep, static_cast<std::uint16_t>(lastSkipped));
    std::size_t kept = 0;
    for (std::size_t at = 0; at < count; at += widestStep) {
        const std::uint32_t wanted = ~above(states + at, beforeSkipped) | above(states + at, lastSkipped);
        const Gather gather(wanted);
        gather.store(states + kept, [&](unsigned group) { return load8(states + at + group); });
        gather.store(begins + kept, [&](unsigned group) { return load8(bounds + at + group); });
        gather.store(ends + kept, [&](unsigned group) { return load8(bounds + at + group + 1); });
        kept += gather.count();
    }
    return kept;
}

} // namespace cibolo::detail
