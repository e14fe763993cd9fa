// The passes over a trail with SSSE3 and AVX2. Attributes name the instruction sets, so users pass no flag.
#include "cibolo/detail/LaneVectors.hpp"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(CIBOLO_NO_VECTORS)

#include <immintrin.h>

#include <algorithm>
#include <array>

namespace cibolo::detail {
namespace {

#define CIBOLO_128 __attribute__((target("ssse3,popcnt")))
#define CIBOLO_256 __attribute__((target("avx2,popcnt")))
#define CIBOLO_INLINE __attribute__((always_inline)) inline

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
            _mm_storeu_si128(reinterpret_cast<__m128i*>(into + before_[group]),
                             _mm_shuffle_epi8(eightFrom(8 * group), shuffles_[group]));
    }

private:
    static constexpr unsigned groups = widestStep / 8;

    __m128i shuffles_[groups];
    std::size_t before_[groups + 1] = {};
};

/// A bit for each of 32 states that is above `bound`.
CIBOLO_128 inline std::uint32_t above128(const std::uint16_t* states, ScanState bound) {
    std::uint32_t mask = 0;
    for (const unsigned half : {0U, 16U}) {
        const __m128i low = _mm_cmpgt_epi16(load8(states + half), repeat8(bound));
        const __m128i high = _mm_cmpgt_epi16(load8(states + half + 8), repeat8(bound));
        mask |= static_cast<std::uint32_t>(_mm_movemask_epi8(_mm_packs_epi16(low, high))) << half;
    }
    return mask;
}

CIBOLO_256 inline std::uint32_t above256(const std::uint16_t* states, ScanState bound) {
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
    __m128i offsets = _mm_add_epi16(repeat8(from), _mm_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7));
    std::size_t count = 0;
    std::uint32_t marks = 0;
    std::size_t at = from;
    for (; at < to; at += widestStep) {
        marks = above(trail + at, lastUnmarked);
        const Gather gather(marks);
        gather.store(ends + count, [&](unsigned group) { return _mm_add_epi16(offsets, repeat8(group)); });
        gather.store(states + count, [&](unsigned group) { return load8(trail + at + group - 1); });
        count += gather.count();
        offsets = _mm_add_epi16(offsets, repeat8(widestStep));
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

// A pass is inlined into one of these, and so compiled for that instruction set.

template <auto pass, class... Arguments>
CIBOLO_128 std::size_t at128(Arguments... arguments) {
    return pass(arguments...);
}

template <auto pass, class... Arguments>
CIBOLO_256 std::size_t at256(Arguments... arguments) {
    return pass(arguments...);
}

} // namespace

const LaneVectors* nativeLaneVectors(ScanMethod method) {
    static constexpr LaneVectors with256{at256<findStopBy<above256>>, at256<findEndsBy<above256>>,
                                         at256<dropSkippedBy<above256>>};
    static constexpr LaneVectors with128{at128<findStopBy<above128>>, at128<findEndsBy<above128>>,
                                         at128<dropSkippedBy<above128>>};
    if (!__builtin_cpu_supports("popcnt")) return nullptr;
    if (method >= ScanMethod::Lanes256 && __builtin_cpu_supports("avx2")) return &with256;
    return method >= ScanMethod::Lanes128 && __builtin_cpu_supports("ssse3") ? &with128 : nullptr;
}

} // namespace cibolo::detail

#else

const cibolo::detail::LaneVectors* cibolo::detail::nativeLaneVectors(ScanMethod) {
    return nullptr;
}

#endif
