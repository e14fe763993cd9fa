// Which vector instructions the runtime may use. CIBOLO_128, CIBOLO_256 and CIBOLO_512 mark a function that uses them.
#pragma once

#include <array>
#include <cstddef>

#if defined(CIBOLO_NO_VECTORS) || !defined(__GNUC__)
// Only the portable code is compiled.
#elif defined(__x86_64__)

#define CIBOLO_X86_VECTORS
#define CIBOLO_128 __attribute__((target("ssse3,popcnt")))
#define CIBOLO_256 __attribute__((target("avx2,popcnt")))
#define CIBOLO_512 __attribute__((target("avx512bw,avx512vbmi,avx512vbmi2,bmi2,popcnt")))

namespace cibolo::detail {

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

} // namespace cibolo::detail

#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)

#define CIBOLO_NEON_VECTORS
#define CIBOLO_128

#endif
