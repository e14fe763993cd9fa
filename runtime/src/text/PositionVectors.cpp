// Fills in a PositionMap 64 bytes at a time. mapPlainly says what the result is.
//
// A byte's line is a running sum over the bytes that follow a newline, and its character is one over the bytes that
// are no continuation. Its column is that character less the one that began its line.
#include "cibolo/detail/PositionMapper.hpp"
#include "cibolo/detail/Processor.hpp"
#include "cibolo/detail/Utf8.hpp"

namespace cibolo::detail {
namespace {

#ifdef CIBOLO_128

/// A comparison gives 255 for each byte of which it holds, and 0 for the others.
using Bytes = std::uint8_t __attribute__((vector_size(16)));
constexpr Bytes sixteenIndices{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

inline Bytes load16(const char* from) {
    Bytes bytes;
    std::memcpy(&bytes, from, sizeof bytes);
    return bytes;
}

inline bool hasAny(Bytes bytes) {
    using Words = std::uint64_t __attribute__((vector_size(16)));
    return (Words(bytes)[0] | Words(bytes)[1]) != 0;
}

/// Each byte moves to a later place, and zeros come in.
CIBOLO_128 CIBOLO_INLINE Bytes shifted(Bytes bytes, std::uint8_t distance) {
    return Bytes(shuffleBytes(Eight(bytes), Eight(sixteenIndices - distance)));
}

/// For each byte, how many up to it are chosen.
CIBOLO_128 CIBOLO_INLINE Bytes runningCount(Bytes chosen) {
    Bytes sums = chosen & 1;
    sums += shifted(sums, 1);
    sums += shifted(sums, 2);
    sums += shifted(sums, 4);
    return sums + shifted(sums, 8);
}

CIBOLO_128 CIBOLO_INLINE Bytes runningMaximum(Bytes bytes) {
#pragma GCC unroll 4
    for (unsigned round = 0; round < 4; ++round) {
        const Bytes earlier = shifted(bytes, static_cast<std::uint8_t>(1U << round));
        bytes = earlier > bytes ? earlier : bytes;
    }
    return bytes;
}

/// Eight of the bytes, as 16-bit numbers.
CIBOLO_128 CIBOLO_INLINE Eight widened(Bytes bytes, std::uint16_t from) {
    constexpr Eight order{0xFF00, 0xFF01, 0xFF02, 0xFF03, 0xFF04, 0xFF05, 0xFF06, 0xFF07};
    return shuffleBytes(Eight(bytes), order + from);
}

CIBOLO_128 CIBOLO_INLINE Eight lastRepeated(Eight numbers) {
    return shuffleBytes(numbers, Eight{} + 0x0F0E);
}

/// The bytes that are not what those before them call for (Unicode, table 3-7).
CIBOLO_128 CIBOLO_INLINE Bytes misplacedBytes(const char* text) {
    const Bytes bytes = load16(text);
    const Bytes before = load16(text - 1);
    const auto isExpected = (before >= 0xC2) | (load16(text - 2) >= 0xE0) | (load16(text - 3) >= 0xF0);
    const auto isOverlong = ((before == 0xE0) & (bytes < 0xA0)) | ((before == 0xF0) & (bytes < 0x90));
    const auto isNoCharacter = ((before == 0xED) & (bytes >= 0xA0)) | ((before == 0xF4) & (bytes >= 0x90));
    return Bytes((isExpected ^ ((bytes & 0xC0) == 0x80)) | isOverlong | isNoCharacter | (bytes >= 0xF5));
}

CIBOLO_128 std::size_t map128(const char* text, std::size_t at, std::size_t size, bool byteMode,
                              PositionMap::Counts& counts) {
    Eight line = Eight{} + counts.lines[at - 1];
    Eight column = Eight{} + counts.columns[at - 1];
    for (; at + 64 <= size; at += 64) {
        const char* const chunk = text + at;
        const Bytes all =
            load16(chunk - 3) | load16(chunk + 13) | load16(chunk + 29) | load16(chunk + 45) | load16(chunk + 48);
        const bool isPlain = byteMode || !hasAny(all & 0x80);
        for (std::size_t part = at; part < at + 64; part += 16) {
            Bytes characters = sixteenIndices + 1;
            if (!isPlain) {
                if (hasAny(misplacedBytes(text + part))) return part;
                characters = runningCount(Bytes((load16(text + part) & 0xC0) != 0x80));
            }
            const auto lineStarts = Bytes(load16(text + part - 1) == '\n');
            const Bytes lines = runningCount(lineStarts);
            const Bytes columns = characters - runningMaximum(characters & lineStarts);
            const Eight early = widened(lines, 0);
            const Eight late = widened(lines, 8);
            const Eight lateColumns = widened(columns, 8) + (column & Eight(late == 0));
            store8(&counts.lines[part], early + line);
            store8(&counts.lines[part + 8], late + line);
            store8(&counts.columns[part], widened(columns, 0) + (column & Eight(early == 0)));
            store8(&counts.columns[part + 8], lateColumns);
            line += lastRepeated(late);
            column = lastRepeated(lateColumns);
        }
    }
    return at;
}

#endif
#ifdef CIBOLO_512

// The same with AVX-512, in which a comparison gives a bit for each byte.

constexpr std::array<std::uint8_t, 64> byteIndices = countingUp<std::uint8_t, 64>();

CIBOLO_512 inline __m512i repeat64(int byte) {
    return _mm512_set1_epi8(static_cast<char>(byte));
}

/// Spreading 1, 2, 3... over the chosen bytes counts them, and spreading it over the others counts those.
CIBOLO_512 inline __m512i runningCount512(__mmask64 chosen, __m512i ordinals) {
    const __m512i others = _mm512_mask_expand_epi8(ordinals, ~chosen, ordinals);
    return _mm512_mask_expand_epi8(_mm512_sub_epi8(ordinals, others), chosen, ordinals);
}

CIBOLO_512 inline __mmask64 atLeast(const char* text, int byte) {
    return _mm512_cmpge_epu8_mask(_mm512_loadu_si512(text), repeat64(byte));
}

CIBOLO_512 inline __mmask64 equalTo(const char* text, int byte) {
    return _mm512_cmpeq_epi8_mask(_mm512_loadu_si512(text), repeat64(byte));
}

/// The bytes that may follow each of 0xC0 to 0xFF. Where none may, the least is above the most.
struct SecondBytes {
    std::uint8_t least[64];
    std::uint8_t most[64];
};
constexpr SecondBytes secondBytes = [] {
    SecondBytes bounds{};
    for (unsigned lead = 0; lead < 64; ++lead) {
        bounds.least[lead] = 0xFF;
        for (unsigned second = 0xBF; second >= 0x80; --second) {
            const char sequence[] = {static_cast<char>(0xC0 + lead), static_cast<char>(second)};
            if (utf8::firstSequence({sequence, 2}).validity == utf8::Validity::Invalid) continue;
            if (bounds.most[lead] == 0) bounds.most[lead] = static_cast<std::uint8_t>(second);
            bounds.least[lead] = static_cast<std::uint8_t>(second);
        }
    }
    return bounds;
}();

CIBOLO_512 inline __mmask64 misplacedBytes512(const char* text, __mmask64 continuations) {
    const __m512i bytes = _mm512_loadu_si512(text);
    const __m512i before = _mm512_loadu_si512(text - 1);
    const __mmask64 isSecond = atLeast(text - 1, 0xC0);
    const __m512i least = _mm512_mask_permutexvar_epi8(bytes, isSecond, before, _mm512_loadu_si512(secondBytes.least));
    const __m512i most = _mm512_mask_permutexvar_epi8(bytes, isSecond, before, _mm512_loadu_si512(secondBytes.most));
    const __mmask64 isExpected = isSecond | atLeast(text - 2, 0xE0) | atLeast(text - 3, 0xF0);
    return (isExpected ^ continuations) | _mm512_cmplt_epu8_mask(bytes, least) | _mm512_cmpgt_epu8_mask(bytes, most);
}

/// Stores 64 bytes as 16-bit numbers, with `carried` added to the chosen ones. Gives the last, repeated.
CIBOLO_512 inline __m512i storeWidened(std::uint16_t* into, __m512i bytes, __mmask64 chosen, __m512i carried) {
    // The forms with a mask are those that g++ 12 compiles with no false warning.
    __m512i early = _mm512_cvtepu8_epi16(_mm512_maskz_extracti64x4_epi64(0xF, bytes, 0));
    __m512i late = _mm512_cvtepu8_epi16(_mm512_maskz_extracti64x4_epi64(0xF, bytes, 1));
    early = _mm512_mask_add_epi16(early, static_cast<__mmask32>(chosen), early, carried);
    late = _mm512_mask_add_epi16(late, static_cast<__mmask32>(chosen >> 32U), late, carried);
    _mm512_storeu_si512(into, early);
    _mm512_storeu_si512(into + 32, late);
    return _mm512_permutexvar_epi16(_mm512_set1_epi16(31), late);
}

CIBOLO_512 std::size_t map512(const char* text, std::size_t at, std::size_t size, bool byteMode,
                              PositionMap::Counts& counts) {
    const __m512i ordinals = _mm512_add_epi8(_mm512_loadu_si512(byteIndices.data()), repeat64(1));
    __m512i line = _mm512_set1_epi16(static_cast<short>(counts.lines[at - 1]));
    __m512i column = _mm512_set1_epi16(static_cast<short>(counts.columns[at - 1]));
    for (; at + 64 <= size; at += 64) {
        const __m512i bytes = _mm512_loadu_si512(text + at);
        __m512i characters = ordinals;
        if (!byteMode && _mm512_movepi8_mask(bytes | _mm512_loadu_si512(text + at - 3)) != 0) {
            const __mmask64 continuations = _mm512_cmplt_epi8_mask(bytes, repeat64(0xC0));
            if (misplacedBytes512(text + at, continuations) != 0) break;
            characters = runningCount512(~continuations, ordinals);
        }
        const __mmask64 lineStarts = equalTo(text + at - 1, '\n');
        const __mmask64 onFirstLine = ~lineStarts & (lineStarts - 1);
        const __m512i lines = runningCount512(lineStarts, ordinals);
        const __m512i firstOfEach = _mm512_mask_compress_epi8(characters, lineStarts, characters);
        const __m512i firstOfOwn =
            _mm512_maskz_permutexvar_epi8(~onFirstLine, _mm512_sub_epi8(lines, repeat64(1)), firstOfEach);
        line = storeWidened(&counts.lines[at], lines, ~__mmask64{0}, line);
        column = storeWidened(&counts.columns[at], _mm512_sub_epi8(characters, firstOfOwn), onFirstLine, column);
    }
    return at;
}

#endif

} // namespace

MapPass nativeMapPass([[maybe_unused]] ScanMethod method) {
#ifdef CIBOLO_512
    if (method >= ScanMethod::Lanes512 && has512()) return map512;
#endif
#ifdef CIBOLO_128
    if (method >= ScanMethod::Lanes128 && has128()) return map128;
#endif
    return nullptr;
}

} // namespace cibolo::detail
