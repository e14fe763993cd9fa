// As much of C and C++ as it takes to step over users' code without looking inside its comments and literals.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace cibolo {

/// An ASCII letter, a digit or `_`.
bool isCWordByte(char byte);

/// The end of the two bytes of `pair`, if they stand at `offset`. Spliced lines may come between them.
std::optional<std::size_t> endOfPair(std::string_view text, std::size_t offset, std::string_view pair);

/// Whether a comment of either kind starts at `offset`.
bool startsComment(std::string_view text, std::size_t offset);

/// The end of the comment, literal, word or single byte at `offset`. A string left open ends with its line, and an
/// apostrophe left open is a byte like any other. A block comment or a raw string left open gives npos.
std::size_t endOfCToken(std::string_view text, std::size_t offset);

} // namespace cibolo
