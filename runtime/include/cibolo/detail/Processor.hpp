// Which vector instructions the runtime may use. CIBOLO_128, CIBOLO_256 and CIBOLO_512 mark a function that uses them,
// and are defined only where it can be compiled.
#pragma once

#if defined(CIBOLO_NO_VECTORS) || !defined(__GNUC__)
// Only the portable code is compiled.
#elif defined(__x86_64__)
#define CIBOLO_X86_VECTORS
#define CIBOLO_128 __attribute__((target("ssse3,popcnt")))
#define CIBOLO_256 __attribute__((target("avx2,popcnt")))
#define CIBOLO_512 __attribute__((target("avx512bw,avx512vbmi,avx512vbmi2,bmi2,popcnt")))
#include <immintrin.h>
#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#define CIBOLO_NEON_VECTORS
#define CIBOLO_128
#include <arm_neon.h>
#endif

#ifdef CIBOLO_128

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#define CIBOLO_INLINE __attribute__((always_inline)) inline

namespace cibolo::detail {

using Eight = std::uint16_t __attribute__((vector_size(16)));

inline Eight load8(const std::uint16_t* from) {
    Eight entries;
    std::memcpy(&entries, from, sizeof entries);
    return entries;
}

inline void store8(std::uint16_t* into, Eight entries) {
    std::memcpy(into, &entries, sizeof entries);
}

/// Byte i of the result is the byte of `entries` that byte i of `order` names, or 0 if that is above 127.
CIBOLO_128 CIBOLO_INLINE Eight shuffleBytes(Eight entries, Eight order) {
#ifdef CIBOLO_X86_VECTORS
    return Eight(_mm_shuffle_epi8(__m128i(entries), __m128i(order)));
#else
    return Eight(vqtbl1q_u8(uint8x16_t(entries), uint8x16_t(order)));
#endif
}

#ifdef CIBOLO_NEON_VECTORS

inline bool has128() {
    return true;
}

#else

inline bool has128() {
    return __builtin_cpu_supports("ssse3") && __builtin_cpu_supports("popcnt");
}

inline bool has256() {
    return has128() && __builtin_cpu_supports("avx2");
}

inline bool has512() {
    return has256() && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi") &&
           __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("bmi2");
}

/// 0, 1, 2..., to be loaded as a vector.
template <class Entry, std::size_t Count>
constexpr std::array<Entry, Count> countingUp() {
    std::array<Entry, Count> entries{};
    for (std::size_t index = 0; index < Count; ++index) entries[index] = static_cast<Entry>(index);
    return entries;
}

#endif

} // namespace cibolo::detail

#endif
