#pragma once

#include "../Position.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo::detail {

/// The position of every byte in a short stretch of text, so that asking for each token's takes one load.
struct PositionMap {
    /// Counts from the start of the stretch: the newlines in its high half, and in its low half the characters since
    /// the last of them.
    using Entry = std::uint32_t;
    static constexpr Entry oneLine = 0x10000;

    const char* begin = nullptr;
    std::size_t size = 0;
    const Entry* entries = nullptr; ///< one more than `size`
    Position first;

    const char* end() const { return begin + size; }
    /// One comparison serves, since a place before the stretch wraps round to a large number.
    bool covers(const char* place) const { return static_cast<std::size_t>(place - begin) < size; }

    /// The place may also be the end of the stretch.
    Position at(const char* place) const {
        const auto index = static_cast<std::size_t>(place - begin);
        const Entry entry = entries[index];
        const std::uint64_t firstColumn = entry < oneLine ? first.column : 1;
        return {first.line + entry / oneLine, firstColumn + entry % oneLine, first.offset + index};
    }
};

} // namespace cibolo::detail
