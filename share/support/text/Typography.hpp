// The characters that a word processor or a PDF puts in place of those that were typed.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cibolo {

/// What was typed: `"` for a curly quote, a blank for a no-break space, `->` for an arrow, nothing for a zero-width
/// one.
std::optional<std::string_view> plainEquivalent(char32_t code);

/// Names the character at `offset` for a message: `'?'`, `'“' (U+201C, left curly quote)`, `the byte 0xFF`.
std::string describeCharacter(std::string_view text, std::size_t offset);

/// The fix for a pasted character at `offset` ("type \" instead"), or an empty string for any other.
std::string retypingAdvice(std::string_view text, std::size_t offset);

} // namespace cibolo
