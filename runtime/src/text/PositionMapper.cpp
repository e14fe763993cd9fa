#include "cibolo/detail/PositionMapper.hpp"

#include "cibolo/detail/PositionIndex.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

/// The bytes of a character that may follow its first.
constexpr std::size_t mostContinuations = 3;

/// Enough for one step of a MapPass, and the bytes before it.
constexpr std::size_t shortestStretch = 64 + 2 * (mostContinuations + 1);

std::size_t lastLead(std::string_view text, std::size_t before) {
    while (utf8::isContinuation(text[before - 1])) --before;
    return before - 1;
}

/// Maps the characters that begin from `at` up to `size`, and gives the offset after them. The counts at `at` must be
/// known, as those at that offset will be.
std::size_t mapPlainly(std::string_view text, std::size_t at, std::size_t size, bool byteMode,
                       PositionMap::Counts& counts) {
    std::uint16_t line = counts.lines[at];
    std::uint16_t column = counts.columns[at];
    const auto noteNextByte = [&] {
        ++at;
        counts.lines[at] = line;
        counts.columns[at] = column;
    };
    while (at < size) {
        const char byte = text[at];
        if (!byteMode && !utf8::isAscii(byte))
            for (std::size_t left = utf8::firstSequence(text.substr(at)).length; left > 1; --left) noteNextByte();
        ++column;
        if (byte == '\n') {
            ++line;
            column = 0;
        }
        noteNextByte();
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

/// Maps whole characters, up to about `size` bytes, and gives their length. The plain loop takes what vectors leave.
std::size_t PositionMapper::fill(std::string_view text, std::size_t size) {
    if (!counts_)
        counts_.reset(new PositionMap::Counts); // NOLINT(modernize-make-unique): that would fill it with zeros
    counts_->lines[0] = counts_->columns[0] = 0;
    const MapPass pass = size >= shortestStretch ? nativeMapPass(method_) : nullptr;
    if (!pass) return mapPlainly(text, 0, size, byteMode_, *counts_);
    std::size_t at = mapPlainly(text, 0, mostContinuations + 1, byteMode_, *counts_);
    while (at + 64 <= size) {
        const bool beginsCharacter = byteMode_ || !utf8::isContinuation(text[at]);
        const std::size_t reached = beginsCharacter ? pass(text.data(), at, size, byteMode_, *counts_) : at;
        // The pass has not seen whether its last character is whole.
        if (reached > at) at = byteMode_ ? reached - 1 : lastLead(text, reached);
        if (reached + 64 > size) break;
        at = mapPlainly(text, at, reached + 64, byteMode_, *counts_);
    }
    return at;
}

void PositionMapper::mapFrom(const char* place, const char* end) {
    const Position first = countedUpTo(place, end);
    const char* const begin = map_.begin + (first.offset - map_.first.offset);
    const std::string_view text(begin, static_cast<std::size_t>(end - begin));
    // A program that asks seldom should not pay for long stretches.
    const bool isNear = static_cast<std::size_t>(begin - map_.end()) < PositionMap::longestStretch;
    const std::size_t wanted = std::clamp(isNear ? 2 * map_.size : 0, shortestStretch, PositionMap::longestStretch);
    const std::size_t size = fill(text, std::min(wanted, text.size() - mostContinuations));
    map_ = {begin, size, counts_.get(), first};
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
