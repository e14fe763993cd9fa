// The passes over a trail in portable code, which takes four states at a time in one word.
#include "cibolo/detail/LaneVectors.hpp"
#include "cibolo/detail/Processor.hpp"

#include <array>
#include <cstring>

namespace cibolo::detail {
namespace {

constexpr std::uint64_t inEachQuarter = 0x0001'0001'0001'0001;

/// For each mask of four bits, which are set.
struct SetBits {
    std::uint16_t indices[4];
    std::size_t count;
};
constexpr std::array<SetBits, 16> setBits = [] {
    std::array<SetBits, 16> all{};
    for (unsigned mask = 0; mask < all.size(); ++mask)
        for (std::uint16_t bit = 0; bit < 4; ++bit)
            if (mask >> bit & 1U) all[mask].indices[all[mask].count++] = bit;
    return all;
}();

/// A bit for each of four states that is at least `least`. Within one word, a sum sets the top bit of each such state,
/// and a product brings the four bits together.
unsigned fourAtLeast(const std::uint16_t* states, ScanState least) {
    const std::uint64_t word = std::uint64_t{states[0]} | std::uint64_t{states[1]} << 16U |
                               std::uint64_t{states[2]} << 32U | std::uint64_t{states[3]} << 48U;
    const std::uint64_t tops = (word + (0x8000 - least) * inEachQuarter) & 0x8000 * inEachQuarter;
    return static_cast<unsigned>(tops * 0x2000'4000'8001U >> 60U);
}

std::size_t findStopPortably(const ScanTables& tables, const std::uint16_t* trail, std::size_t from) {
    while (fourAtLeast(trail + from, tables.firstStop) == 0) from += 4;
    while (trail[from] < tables.firstStop) ++from;
    return from;
}

// In every version of the other two, each entry is written whether it is wanted or not: only the count tells.

std::size_t findEndsPortably(const ScanTables& tables, const std::uint16_t* trail, std::size_t from, std::size_t to,
                             std::uint16_t* ends, std::uint16_t* states) {
    const ScanState firstMarked = tables.firstMarked;
    std::size_t count = 0;
    for (std::size_t at = from; at < to; at += 4) {
        const SetBits& marks = setBits[fourAtLeast(trail + at, firstMarked)];
        std::uint64_t offsets = 0;
        std::memcpy(&offsets, marks.indices, sizeof offsets);
        offsets += at * inEachQuarter;
        std::memcpy(ends + count, &offsets, sizeof offsets);
        count += marks.count;
    }
    while (count > 0 && ends[count - 1] >= to) --count;
    for (std::size_t index = 0; index < count; ++index) states[index] = trail[ends[index] - 1];
    return count;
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

} // namespace

#ifndef CIBOLO_128
const LaneVectors* nativeLaneVectors(ScanMethod) {
    return nullptr;
}
#endif

const LaneVectors& laneVectors(ScanMethod method) {
    static constexpr LaneVectors portable{findStopPortably, findEndsPortably, dropSkippedPortably};
    const LaneVectors* const native = nativeLaneVectors(method);
    return native ? *native : portable;
}

} // namespace cibolo::detail
