#include "cibolo/detail/PositionIndex.hpp"

#include "cibolo/detail/Utf8.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

std::size_t countNewlines(std::string_view text) {
    // A fixed count that fits in a byte is the form that compilers turn into vector code at -O2.
    constexpr std::size_t chunk = 240;
    std::size_t count = 0;
    for (; text.size() >= chunk; text.remove_prefix(chunk)) {
        unsigned char inChunk = 0;
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC unroll 15
#endif
        for (std::size_t index = 0; index < chunk; ++index)
            inChunk = static_cast<unsigned char>(inChunk + (text[index] == '\n'));
        count += inChunk;
    }
    return count + static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
}

} // namespace

Position positionAfter(Position position, std::string_view text, bool byteMode) {
    position.offset += text.size();
    if (const std::size_t newlines = countNewlines(text)) {
        position.line += newlines;
        position.column = 1;
        text.remove_prefix(text.rfind('\n') + 1);
    }
    position.column += byteMode ? text.size() : utf8::countCharacters(text);
    return position;
}

/// The position of the character that holds text[index].
Position PositionIndex::advanced(const Position& from, std::string_view text, std::size_t index) const {
    const auto begin = static_cast<std::size_t>(from.offset - origin_.offset);
    const std::size_t end = byteMode_ ? index : utf8::characterStart(text, index);
    return positionAfter(from, text.substr(begin, end - begin), byteMode_);
}

Position PositionIndex::at(std::string_view text, std::size_t index) {
    const std::size_t passed = index / interval;
    const auto milestone = [&](std::size_t count) { return count == 0 ? origin_ : milestones_[count - 1]; };
    while (milestones_.size() < passed)
        milestones_.push_back(advanced(milestone(milestones_.size()), text, (milestones_.size() + 1) * interval));
    const Position nearest = milestone(passed);
    const std::uint64_t offset = origin_.offset + index;
    latest_ = advanced(nearest.offset <= latest_.offset && latest_.offset <= offset ? latest_ : nearest, text, index);
    return {latest_.line, latest_.column, offset};
}

void PositionIndex::forget(std::string_view text) {
    const auto counted = static_cast<std::size_t>(latest_.offset - origin_.offset);
    origin_ = counted <= text.size() ? positionAfter(latest_, text.substr(counted), byteMode_)
                                     : positionAfter(origin_, text, byteMode_);
    latest_ = origin_;
    milestones_.clear();
}

void PositionIndex::forgetInvisible(std::size_t length) {
    origin_.offset += length;
    latest_ = origin_;
    milestones_.clear();
}

} // namespace cibolo::detail
