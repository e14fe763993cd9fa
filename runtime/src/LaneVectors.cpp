#include "cibolo/LaneVectors.hpp"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(CIBOLO_NO_VECTORS)
#define CIBOLO_X86_VECTORS
#include <immintrin.h>
#endif

#include <algorithm>
#include <array>

namespace cibolo::detail {
namespace {

// In every version, each entry is written whether it is wanted or not, and only the count depends on the data.

EndsFound findEndsPortably(const ScanTables& tables, const std::uint16_t* trail, std::size_t from, std::uint16_t* ends,
                           std::uint16_t* states) {
    std::size_t count = 0;
    std::size_t at = from;
    for (; trail[at] < tables.firstStop; ++at) {
        ends[count] = static_cast<std::uint16_t>(at);
        states[count] = trail[at - 1];
        count += trail[at] >= tables.firstMarked;
    }
    return {count, at};
}

std::size_t dropSkippedPortably(const ScanTables& tables, std::size_t count, const std::uint16_t* bounds,
                                std::uint16_t* states, std::uint16_t* begins, std::uint16_t* ends) {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint16_t state = states[index];
        states[kept] = state;
        begins[kept] = bounds[index];
        ends[kept] = bounds[index + 1];
        kept += state - tables.firstSkipped >= tables.endOfSkipped - tables.firstSkipped;
    }
    return kept;
}

#ifdef CIBOLO_X86_VECTORS

#define CIBOLO_128 __attribute__((target("ssse3,popcnt")))
#define CIBOLO_256 __attribute__((target("avx2,popcnt")))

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

__m128i load8(const std::uint16_t* from) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
}

__m128i repeat8(std::size_t value) {
    return _mm_set1_epi16(static_cast<short>(value));
}

CIBOLO_128 void storeGathered(std::uint16_t* into, __m128i entries, __m128i shuffle) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(into), _mm_shuffle_epi8(entries, shuffle));
}

/// A bit for each of 32 states that is above `bound`.
CIBOLO_128 std::uint32_t above128(const std::uint16_t* states, ScanState bound) {
    std::uint32_t mask = 0;
    for (const unsigned half : {0U, 16U}) {
        const __m128i low = _mm_cmpgt_epi16(load8(states + half), repeat8(bound));
        const __m128i high = _mm_cmpgt_epi16(load8(states + half + 8), repeat8(bound));
        mask |= static_cast<std::uint32_t>(_mm_movemask_epi8(_mm_packs_epi16(low, high))) << half;
    }
    return mask;
}

CIBOLO_256 std::uint32_t above256(const std::uint16_t* states, ScanState bound) {
    const auto* vectors = reinterpret_cast<const __m256i*>(states);
    const __m256i bounds = _mm256_set1_epi16(static_cast<short>(bound));
    const __m256i low = _mm256_cmpgt_epi16(_mm256_loadu_si256(vectors), bounds);
    const __m256i high = _mm256_cmpgt_epi16(_mm256_loadu_si256(vectors + 1), bounds);
    // Packing works within each half of a vector, so the quarters are put back in order.
    const __m256i bytes = _mm256_permute4x64_epi64(_mm256_packs_epi16(low, high), 0b11'01'10'00);
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(bytes));
}

using Above = std::uint32_t (*)(const std::uint16_t*, ScanState);

template <Above above>
CIBOLO_128 __attribute__((always_inline)) inline EndsFound findEndsBy(const ScanTables& tables,
                                                                      const std::uint16_t* trail, std::size_t from,
                                                                      std::uint16_t* ends, std::uint16_t* states) {
    const ScanState lastUnmarked = tables.firstMarked - 1;
    const ScanState lastMarked = tables.firstStop - 1;
    __m128i offsets = _mm_add_epi16(repeat8(from), _mm_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7));
    std::size_t count = 0;
    for (const std::uint16_t* at = trail + from;; at += widestStep) {
        const std::uint32_t stops = above(at, lastMarked);
        const std::uint32_t marks = above(at, lastUnmarked) & ~stops & (stops - 1);
#pragma GCC unroll 4
        for (unsigned group = 0; group < widestStep; group += 8) {
            const std::uint32_t chosen = marks >> group & 0xFFU;
            const __m128i shuffle = load8(gatherShuffles[chosen].bytePairs);
            storeGathered(ends + count, offsets, shuffle);
            storeGathered(states + count, load8(at + group - 1), shuffle);
            count += static_cast<unsigned>(__builtin_popcount(chosen));
            offsets = _mm_add_epi16(offsets, repeat8(8));
        }
        if (stops != 0) return {count, static_cast<std::size_t>(at - trail + __builtin_ctz(stops))};
    }
}

template <Above above>
CIBOLO_128 __attribute__((always_inline)) inline std::size_t
dropSkippedBy(const ScanTables& tables, std::size_t count, const std::uint16_t* bounds, std::uint16_t* states,
              std::uint16_t* begins, std::uint16_t* ends) {
    const ScanState beforeSkipped = tables.firstSkipped - 1;
    const ScanState lastSkipped = tables.endOfSkipped - 1;
    std::fill_n(states + count, widestStep, static_cast<std::uint16_t>(lastSkipped));
    std::size_t kept = 0;
    for (std::size_t at = 0; at < count; at += widestStep) {
        const std::uint32_t wanted = ~above(states + at, beforeSkipped) | above(states + at, lastSkipped);
#pragma GCC unroll 4
        for (unsigned group = 0; group < widestStep; group += 8) {
            const std::uint32_t chosen = wanted >> group & 0xFFU;
            const __m128i shuffle = load8(gatherShuffles[chosen].bytePairs);
            storeGathered(states + kept, load8(states + at + group), shuffle);
            storeGathered(begins + kept, load8(bounds + at + group), shuffle);
            storeGathered(ends + kept, load8(bounds + at + group + 1), shuffle);
            kept += static_cast<unsigned>(__builtin_popcount(chosen));
        }
    }
    return kept;
}

// The same code, compiled for each instruction set.

template <class... Arguments>
CIBOLO_128 EndsFound findEnds128(Arguments... arguments) {
    return findEndsBy<above128>(arguments...);
}

template <class... Arguments>
CIBOLO_256 EndsFound findEnds256(Arguments... arguments) {
    return findEndsBy<above256>(arguments...);
}

template <class... Arguments>
CIBOLO_128 std::size_t dropSkipped128(Arguments... arguments) {
    return dropSkippedBy<above128>(arguments...);
}

template <class... Arguments>
CIBOLO_256 std::size_t dropSkipped256(Arguments... arguments) {
    return dropSkippedBy<above256>(arguments...);
}

#endif

} // namespace

const LaneVectors& laneVectors([[maybe_unused]] ScanMethod method) {
#ifdef CIBOLO_X86_VECTORS
    static constexpr LaneVectors with256{findEnds256, dropSkipped256};
    static constexpr LaneVectors with128{findEnds128, dropSkipped128};
    if (__builtin_cpu_supports("popcnt")) {
        if (method >= ScanMethod::Lanes256 && __builtin_cpu_supports("avx2")) return with256;
        if (method >= ScanMethod::Lanes128 && __builtin_cpu_supports("ssse3")) return with128;
    }
#endif
    static constexpr LaneVectors portable{findEndsPortably, dropSkippedPortably};
    return portable;
}

} // namespace cibolo::detail
