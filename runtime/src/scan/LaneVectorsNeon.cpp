// The passes over a trail with NEON, which every 64-bit ARM processor has.
#include "cibolo/detail/LaneVectors.hpp"
#include "cibolo/detail/Processor.hpp"

#ifdef CIBOLO_NEON_VECTORS

#include "ShufflePasses.hpp"

namespace cibolo::detail {
namespace {

/// NEON has no instruction that takes a bit from each entry. So each keeps a bit of its own, and they are added up.
inline std::uint32_t aboveNeon(const std::uint16_t* states, ScanState bound) {
    const uint16x8_t bounds = vdupq_n_u16(static_cast<std::uint16_t>(bound));
    const uint16x8_t lowBits = {1, 2, 4, 8, 16, 32, 64, 128};
    const uint16x8_t highBits = vshlq_n_u16(lowBits, 8);
    std::uint32_t mask = 0;
    for (const unsigned half : {0U, 16U}) {
        const uint16x8_t low = vandq_u16(vcgtq_u16(vld1q_u16(states + half), bounds), lowBits);
        const uint16x8_t high = vandq_u16(vcgtq_u16(vld1q_u16(states + half + 8), bounds), highBits);
        mask |= std::uint32_t{vaddvq_u16(vorrq_u16(low, high))} << half;
    }
    return mask;
}

} // namespace

const LaneVectors* nativeLaneVectors(ScanMethod method) {
    static constexpr LaneVectors withNeon{findStopBy<aboveNeon>, findEndsBy<aboveNeon>, dropSkippedBy<aboveNeon>};
    return method >= ScanMethod::Lanes128 ? &withNeon : nullptr;
}

} // namespace cibolo::detail

#endif
