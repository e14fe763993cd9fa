#pragma once

#include "../Position.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo::detail {

/// The position of every byte in a short stretch of text, so that asking for each token's takes no counting.
struct PositionMap {
    static constexpr std::size_t longestStretch = 4096;

    /// For each byte, counted from the start of the stretch. The last character may run past the longest.
    struct Counts {
        std::uint16_t lines[longestStretch + 4];   ///< the newlines before it
        std::uint16_t columns[longestStretch + 4]; ///< the characters between the last of those and its own
    };

    const char* begin = nullptr;
    std::size_t size = 0;
    const Counts* counts = nullptr;
    Position first;

    const char* end() const { return begin + size; }
    /// One comparison serves, since a place before the stretch wraps round to a large number.
    bool covers(const char* place) const { return static_cast<std::size_t>(place - begin) < size; }

    /// The place may also be the end of the stretch.
    Position at(const char* place) const {
        const auto index = static_cast<std::size_t>(place - begin);
        const std::uint64_t lines = counts->lines[index];
        return {first.line + lines, (lines == 0 ? first.column : 1) + counts->columns[index], first.offset + index};
    }
};

} // namespace cibolo::detail
