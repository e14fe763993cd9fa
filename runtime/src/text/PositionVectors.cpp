// Fills in a PositionMap 64 bytes at a time, with AVX-512. mapPlainly says what the result is.
#include "cibolo/detail/PositionMapper.hpp"
#include "cibolo/detail/Processor.hpp"

#ifdef CIBOLO_X86_VECTORS

#include <immintrin.h>

namespace cibolo::detail {
namespace {

/// A bit for each of 64 bytes.
using ByteMask = std::uint64_t;

constexpr std::array<std::uint8_t, 64> byteIndices = countingUp<std::uint8_t, 64>();

CIBOLO_512 inline __m512i repeatByte(int byte) {
    return _mm512_set1_epi8(static_cast<char>(byte));
}

CIBOLO_512 inline ByteMask equalTo(__m512i bytes, int byte) {
    return _mm512_cmpeq_epi8_mask(bytes, repeatByte(byte));
}

CIBOLO_512 inline ByteMask atLeast(__m512i bytes, int byte) {
    return _mm512_cmpge_epu8_mask(bytes, repeatByte(byte));
}

/// Whether the bytes are valid UTF-8, but for a last character that may be cut short (Unicode, table 3-7).
CIBOLO_512 inline bool isValidUtf8(__m512i bytes, ByteMask continuations) {
    const ByteMask expected =
        (atLeast(bytes, 0xC2) << 1U) | (atLeast(bytes, 0xE0) << 2U) | (atLeast(bytes, 0xF0) << 3U);
    const ByteMask fromA0 = atLeast(bytes, 0xA0);
    const ByteMask from90 = atLeast(bytes, 0x90);
    const ByteMask overlong = (equalTo(bytes, 0xE0) << 1U & ~fromA0) | (equalTo(bytes, 0xF0) << 1U & ~from90);
    const ByteMask noCharacter = (equalTo(bytes, 0xED) << 1U & fromA0) | (equalTo(bytes, 0xF4) << 1U & from90);
    return expected == continuations && (overlong | noCharacter | atLeast(bytes, 0xF5)) == 0;
}

/// For each byte, how many chosen ones are before it. Spreading 0, 1, 2... over the chosen bytes counts them, and
/// spreading it over the others counts those.
CIBOLO_512 inline __m512i countBefore(ByteMask chosen) {
    const __m512i indices = _mm512_loadu_si512(byteIndices.data());
    const __m512i others = _mm512_mask_expand_epi8(indices, ~chosen, indices);
    return _mm512_mask_expand_epi8(_mm512_sub_epi8(indices, others), chosen, indices);
}

/// Writes the entries for 64 bytes, given the first. `characters` has the number of each byte's character, from 0.
CIBOLO_512 inline void storeEntries(__m512i characters, ByteMask newlines, PositionMap::Entry first,
                                    PositionMap::Entry* entries) {
    const __m512i one = repeatByte(1);
    const __m512i lines = countBefore(newlines);
    const __m512i afterEach = _mm512_add_epi8(characters, one);
    const __m512i lineStarts = _mm512_mask_compress_epi8(afterEach, newlines, afterEach);
    const ByteMask onFirstLine = newlines ^ (newlines - 1);
    const __m512i ownStarts = _mm512_maskz_permutexvar_epi8(~onFirstLine, _mm512_sub_epi8(lines, one), lineStarts);
    const __m512i columns = _mm512_sub_epi8(characters, ownStarts);

    // An entry's four bytes are its column, 0, its line and 0. A pick from 64 on is from the second vector.
    constexpr ByteMask evenBytes = 0x5555'5555'5555'5555;
    const __m512i sixteen = _mm512_set_epi32(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    const __m512i picks =
        _mm512_add_epi32(_mm512_mullo_epi32(sixteen, _mm512_set1_epi32(0x1'0001)), _mm512_set1_epi32(0x40'0000));
    const __m512i firstEntry = _mm512_set1_epi32(static_cast<int>(first));
    const __m512i firstLine = _mm512_set1_epi32(static_cast<int>(first - first % PositionMap::oneLine));
#pragma GCC unroll 4
    for (int at = 0; at < 64; at += 16) {
        const __m512i own =
            _mm512_maskz_permutex2var_epi8(evenBytes, columns, _mm512_add_epi8(picks, repeatByte(at)), lines);
        const __m512i before =
            _mm512_mask_blend_epi32(static_cast<__mmask16>(onFirstLine >> at), firstLine, firstEntry);
        _mm512_storeu_si512(entries + at, _mm512_add_epi32(before, own));
    }
}

CIBOLO_512 inline PositionMap::Entry bitCount(ByteMask mask) {
    return static_cast<PositionMap::Entry>(__builtin_popcountll(mask));
}

/// `leads` has the first byte of each character.
CIBOLO_512 inline PositionMap::Entry entryAfter(PositionMap::Entry entry, ByteMask leads, ByteMask newlines) {
    const auto lastNewline = static_cast<unsigned>(63 - __builtin_clzll(newlines | 1U));
    // Arithmetic, since a branch on whether there is a newline is often mispredicted.
    const PositionMap::Entry hasNewline = newlines != 0;
    entry += bitCount(newlines) * PositionMap::oneLine - hasNewline * (entry % PositionMap::oneLine);
    return entry + bitCount(leads >> lastNewline) - hasNewline;
}

CIBOLO_512 std::size_t map512(const char* text, std::size_t at, std::size_t size, bool byteMode,
                              PositionMap::Entry* entries) {
    PositionMap::Entry entry = entries[at];
    while (at + 64 <= size) {
        const __m512i bytes = _mm512_loadu_si512(text + at);
        __m512i characters = _mm512_loadu_si512(byteIndices.data());
        ByteMask newlines = equalTo(bytes, '\n');
        ByteMask leads = ~ByteMask{0};
        unsigned length = 64;
        if (!byteMode && _mm512_movepi8_mask(bytes) != 0) {
            const ByteMask continuations = _mm512_cmplt_epi8_mask(bytes, repeatByte(0xC0));
            if (!isValidUtf8(bytes, continuations)) break;
            const __m512i leadsBefore = countBefore(~continuations);
            characters = _mm512_mask_sub_epi8(leadsBefore, continuations, leadsBefore, repeatByte(1));
            // The last character is left for the next round.
            length = static_cast<unsigned>(63 - __builtin_clzll(~continuations));
            leads = _bzhi_u64(~continuations, length);
            newlines &= leads;
        }
        storeEntries(characters, newlines, entry, entries + at);
        entry = entryAfter(entry, leads, newlines);
        at += length;
    }
    entries[at] = entry;
    return at;
}

} // namespace

std::size_t mapWithVectors(const char* text, std::size_t at, std::size_t size, bool byteMode, ScanMethod method,
                           PositionMap::Entry* entries) {
    return method >= ScanMethod::Lanes512 && has512() ? map512(text, at, size, byteMode, entries) : at;
}

} // namespace cibolo::detail

#else

std::size_t cibolo::detail::mapWithVectors(const char*, std::size_t at, std::size_t, bool, ScanMethod,
                                           PositionMap::Entry*) {
    return at;
}

#endif
