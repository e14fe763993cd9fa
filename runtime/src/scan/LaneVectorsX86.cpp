// The passes over a trail with SSSE3, AVX2 and AVX-512. Attributes name the instruction sets, so users pass no flag.
#include "cibolo/detail/LaneVectors.hpp"
#include "cibolo/detail/Processor.hpp"

#ifdef CIBOLO_X86_VECTORS

#include "ShufflePasses.hpp"

namespace cibolo::detail {
namespace {

CIBOLO_128 inline std::uint32_t above128(const std::uint16_t* states, ScanState bound) {
    const __m128i bounds = _mm_set1_epi16(static_cast<short>(bound));
    std::uint32_t mask = 0;
    for (const unsigned half : {0U, 16U}) {
        const __m128i low = _mm_cmpgt_epi16(__m128i(load8(states + half)), bounds);
        const __m128i high = _mm_cmpgt_epi16(__m128i(load8(states + half + 8)), bounds);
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

// A pass is inlined into one of these, and so compiled for that instruction set.

template <auto pass, class... Arguments>
CIBOLO_128 std::size_t at128(Arguments... arguments) {
    return pass(arguments...);
}

template <auto pass, class... Arguments>
CIBOLO_256 std::size_t at256(Arguments... arguments) {
    return pass(arguments...);
}

// AVX-512 moves the chosen entries together in one instruction, and needs no table of shuffles.

CIBOLO_512 inline __m512i repeat32(std::size_t value) {
    return _mm512_set1_epi16(static_cast<short>(value));
}

/// The form that fills the rest with zeros is twice as slow on some processors: it waits for its register's old value.
CIBOLO_512 inline void storeChosen(std::uint16_t* into, std::uint32_t chosen, __m512i entries) {
    _mm512_storeu_si512(into, _mm512_mask_compress_epi16(entries, chosen, entries));
}

/// A bit for each entry of a vector that is among the first `count`.
CIBOLO_512 inline std::uint32_t firstEntries(std::size_t count) {
    return static_cast<std::uint32_t>((std::uint64_t{1} << std::min(count, widestStep)) - 1);
}

CIBOLO_512 std::size_t findStop512(const ScanTables& tables, const std::uint16_t* trail, std::size_t from) {
    const __m512i firstStop = repeat32(tables.firstStop);
    for (std::size_t at = from;; at += widestStep)
        if (const std::uint32_t stops = _mm512_cmpge_epu16_mask(_mm512_loadu_si512(trail + at), firstStop))
            return at + static_cast<unsigned>(__builtin_ctz(stops));
}

CIBOLO_512 std::size_t findEnds512(const ScanTables& tables, const std::uint16_t* trail, std::size_t from,
                                   std::size_t to, std::uint16_t* ends, std::uint16_t* states) {
    static constexpr std::array<std::uint16_t, widestStep> indices = countingUp<std::uint16_t, widestStep>();
    const __m512i firstMarked = repeat32(tables.firstMarked);
    __m512i offsets = _mm512_add_epi16(_mm512_loadu_si512(indices.data()), repeat32(from));
    std::size_t count = 0;
    for (std::size_t at = from; at < to; at += widestStep) {
        const std::uint32_t marks =
            _mm512_mask_cmpge_epu16_mask(firstEntries(to - at), _mm512_loadu_si512(trail + at), firstMarked);
        storeChosen(ends + count, marks, offsets);
        storeChosen(states + count, marks, _mm512_loadu_si512(trail + at - 1));
        count += static_cast<unsigned>(__builtin_popcount(marks));
        offsets = _mm512_add_epi16(offsets, repeat32(widestStep));
    }
    return count;
}

CIBOLO_512 std::size_t dropSkipped512(const ScanTables& tables, std::size_t count, const std::uint16_t* bounds,
                                      std::uint16_t* states, std::uint16_t* begins, std::uint16_t* ends) {
    const __m512i firstSkipped = repeat32(tables.firstSkipped);
    const __m512i skippedCount = repeat32(tables.endOfSkipped - tables.firstSkipped);
    std::size_t kept = 0;
    for (std::size_t at = 0; at < count; at += widestStep) {
        const __m512i found = _mm512_loadu_si512(states + at);
        const std::uint32_t wanted =
            _mm512_mask_cmpge_epu16_mask(firstEntries(count - at), _mm512_sub_epi16(found, firstSkipped), skippedCount);
        storeChosen(states + kept, wanted, found);
        storeChosen(begins + kept, wanted, _mm512_loadu_si512(bounds + at));
        storeChosen(ends + kept, wanted, _mm512_loadu_si512(bounds + at + 1));
        kept += static_cast<unsigned>(__builtin_popcount(wanted));
    }
    return kept;
}

} // namespace

const LaneVectors* nativeLaneVectors(ScanMethod method) {
    static constexpr LaneVectors with512{findStop512, findEnds512, dropSkipped512};
    static constexpr LaneVectors with256{at256<findStopBy<above256>>, at256<findEndsBy<above256>>,
                                         at256<dropSkippedBy<above256>>};
    static constexpr LaneVectors with128{at128<findStopBy<above128>>, at128<findEndsBy<above128>>,
                                         at128<dropSkippedBy<above128>>};
    if (method >= ScanMethod::Lanes512 && has512()) return &with512;
    if (method >= ScanMethod::Lanes256 && has256()) return &with256;
    return method >= ScanMethod::Lanes128 && has128() ? &with128 : nullptr;
}

} // namespace cibolo::detail

#endif
