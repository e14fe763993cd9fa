#include "cibolo/detail/PositionMapper.hpp"

#include "cibolo/detail/PositionIndex.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

/// The bytes of a character that may follow its first.
constexpr std::size_t mostContinuations = 3;

/// Maps the characters that begin from `at` up to `size`, and gives the offset after them.
std::size_t mapPlainly(std::string_view text, std::size_t at, std::size_t size, bool byteMode,
                       PositionMap::Entry* entries) {
    constexpr PositionMap::Entry oneLine = PositionMap::oneLine;
    PositionMap::Entry entry = entries[at];
    while (at < size) {
        const char byte = text[at];
        if (!byteMode && !utf8::isAscii(byte)) {
            for (std::size_t left = utf8::firstSequence(text.substr(at)).length; left > 1; --left)
                entries[++at] = entry;
        }
        entry = byte == '\n' ? entry - entry % oneLine + oneLine : entry + 1;
        entries[++at] = entry;
    }
    return at;
}

} // namespace

PositionMapper::PositionMapper(const char* origin, bool byteMode, ScanMethod method)
    : byteMode_(byteMode), method_(method) {
    restart(origin, {});
}

/// The position of the character that holds a place past the map.
Position PositionMapper::countedUpTo(const char* place, const char* end) const {
    const std::string_view text(map_.end(), static_cast<std::size_t>(end - map_.end()));
    auto length = static_cast<std::size_t>(place - map_.end());
    if (!byteMode_) length = utf8::characterStart(text, length);
    return positionAfter(map_.size > 0 ? map_.at(map_.end()) : map_.first, text.substr(0, length), byteMode_);
}

void PositionMapper::mapFrom(const char* place, const char* end) {
    const Position first = countedUpTo(place, end);
    const char* const begin = map_.begin + (first.offset - map_.first.offset);
    const std::string_view text(begin, static_cast<std::size_t>(end - begin));
    // A program that asks seldom should not pay for long stretches.
    const bool isNear = static_cast<std::size_t>(begin - map_.end()) < longestStretch;
    const std::size_t wanted = isNear ? std::clamp(2 * map_.size, shortestStretch, longestStretch) : shortestStretch;
    const std::size_t size = std::min(wanted, text.size() - mostContinuations);

    if (!entries_) entries_.reset(new PositionMap::Entry[longestStretch + mostContinuations + 1]);
    entries_[0] = 0;
    std::size_t at = 0;
    do {
        at = mapWithVectors(begin, at, size, byteMode_, method_, entries_.get());
        if (at == 0 || at + shortestStretch <= size)
            at = mapPlainly(text, at, std::min(at + shortestStretch, size), byteMode_, entries_.get());
    } while (at + shortestStretch <= size);
    map_ = {begin, at, entries_.get(), first};
}

/// No character is mapped from the last few bytes at hand, since it may not have arrived whole.
Position PositionMapper::at(const char* place, const char* end) {
    if (place >= map_.end() && static_cast<std::size_t>(end - map_.end()) > mostContinuations)
        mapFrom(std::min(place, end - mostContinuations - 1), end);
    if (map_.covers(place)) return map_.at(place);
    const Position character = countedUpTo(place, end);
    return {character.line, character.column, map_.first.offset + static_cast<std::size_t>(place - map_.begin)};
}

} // namespace cibolo::detail
