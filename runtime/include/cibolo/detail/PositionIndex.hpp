#pragma once

#include "../Position.hpp"

#include <string_view>
#include <vector>

namespace cibolo::detail {

/// The position just past `text`, which starts at `position`.
Position positionAfter(Position position, std::string_view text, bool byteMode);

/// Works out lines and columns on demand, in any order. A question costs the text not yet counted, and at most one
/// interval more. Each call takes the text from the origin on, since a stream's text moves.
class PositionIndex {
public:
    explicit PositionIndex(bool byteMode) : byteMode_(byteMode) {}

    const Position& origin() const { return origin_; }
    Position at(std::string_view text, std::size_t index);

    /// Moves the origin past text that will not be asked about again.
    void forget(std::string_view text);
    /// The same, for bytes that take no column.
    void forgetInvisible(std::size_t length);

private:
    static constexpr std::size_t interval = 2048;

    Position advanced(const Position& from, std::string_view text, std::size_t index) const;

    bool byteMode_;
    Position origin_;
    Position latest_;
    std::vector<Position> milestones_; ///< one for each interval after the origin
};

} // namespace cibolo::detail
