#pragma once

#include "../ScanOptions.hpp"
#include "PositionMap.hpp"

#include <memory>
#include <string_view>

namespace cibolo::detail {

/// Fills in the counts from text[at] on, until under 64 bytes are left before `size` or the UTF-8 is not valid, and
/// gives that offset. A character must begin at `at`, after three bytes that have their counts.
using MapPass = std::size_t (*)(const char* text, std::size_t at, std::size_t size, bool byteMode,
                                PositionMap::Counts& counts);

/// The widest that the method allows and the processor has, or null.
MapPass nativeMapPass(ScanMethod method);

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
    Position countedUpTo(const char* place, const char* end) const;
    std::size_t fill(std::string_view text, std::size_t size);
    void mapFrom(const char* place, const char* end);

    bool byteMode_;
    ScanMethod method_;
    PositionMap map_;
    std::unique_ptr<PositionMap::Counts> counts_;
};

} // namespace cibolo::detail
