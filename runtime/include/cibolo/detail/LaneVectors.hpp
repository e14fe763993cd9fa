// The passes over a trail that vectors speed up, at each width that the processor may have.
#pragma once

#include "../ScanOptions.hpp"
#include "ScanTables.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo::detail {

/// A pass may read and write this many entries past those that it needs.
constexpr std::size_t widestStep = 32;

struct LaneVectors {
    /// The offset of the first stop from trail[from] on. There must be one.
    std::size_t (*findStop)(const ScanTables& tables, const std::uint16_t* trail, std::size_t from);

    /// For each marked state from trail[from] up to trail[to], writes its offset to `ends` and the state before it to
    /// `states`. Gives their number.
    std::size_t (*findEnds)(const ScanTables& tables, const std::uint16_t* trail, std::size_t from, std::size_t to,
                            std::uint16_t* ends, std::uint16_t* states);

    /// Of `count` tokens, keeps those that are not skipped: their states in place, their bounds in `begins` and `ends`.
    /// Gives their number.
    std::size_t (*dropSkipped)(const ScanTables& tables, std::size_t count, const std::uint16_t* bounds,
                               std::uint16_t* states, std::uint16_t* begins, std::uint16_t* ends);
};

/// The widest that the method allows and the processor has.
const LaneVectors& laneVectors(ScanMethod method);
/// The same, or null where only the portable ones are left.
const LaneVectors* nativeLaneVectors(ScanMethod method);

} // namespace cibolo::detail
