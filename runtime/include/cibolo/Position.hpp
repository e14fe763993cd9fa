#pragma once

#include <cstdint>
#include <iosfwd>

namespace cibolo {

/// A place in scanned text. Lines and columns count from 1, columns in characters; only "\n" ends a line.
struct Position {
    std::uint64_t line = 1;
    std::uint64_t column = 1;
    std::uint64_t offset = 0; ///< in bytes, from 0
};

constexpr bool operator==(const Position& left, const Position& right) {
    return left.line == right.line && left.column == right.column && left.offset == right.offset;
}

constexpr bool operator!=(const Position& left, const Position& right) {
    return !(left == right);
}

/// Prints "line:column".
std::ostream& operator<<(std::ostream& out, const Position& position);

} // namespace cibolo
