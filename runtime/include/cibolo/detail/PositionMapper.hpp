#pragma once

#include "../ScanOptions.hpp"
#include "PositionMap.hpp"

#include <memory>
#include <string_view>

namespace cibolo::detail {

/// Moves a PositionMap forward through a text, as positions are asked for.
class PositionMapper {
public:
    PositionMapper(const char* origin, bool byteMode, ScanMethod method);

    const PositionMap& map() const { return map_; }
    /// For when the text has moved.
    void restart(const char* origin, const Position& position) { map_ = {origin, 0, nullptr, position}; }
    /// The place must not lie before the map, nor past the `end` of the text at hand.
    Position at(const char* place, const char* end);

private:
    static constexpr std::size_t shortestStretch = 64;
    static constexpr std::size_t longestStretch = 4096;

    Position countedUpTo(const char* place, const char* end) const;
    void mapFrom(const char* place, const char* end);

    bool byteMode_;
    ScanMethod method_;
    PositionMap map_;
    std::unique_ptr<PositionMap::Entry[]> entries_;
};

/// Fills in entries from `at` on, as far as vectors can: until under 64 bytes are left before `size`, or the UTF-8 is
/// not valid. The entry at `at` must be known, as that at the offset which it gives will be.
std::size_t mapWithVectors(const char* text, std::size_t at, std::size_t size, bool byteMode, ScanMethod method,
                           PositionMap::Entry* entries);

} // namespace cibolo::detail
