// The usual ways to write a quoted text, an operator and a range of characters.
#pragma once

#include "support/text/Cursor.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

/// What a backslash and this character stand for, between quotes.
std::string unescaped(std::string_view character);
/// A terminal's text between quotes, with escapes.
std::string quotedSpelling(const std::string& text, const std::string& quote = "\"");

/// Moves past an operator of several characters, such as `:=` or `&&`, if one comes next. Otherwise it gives "".
std::string_view takeUsualOperator(Cursor& cursor);

/// Whether this is `..`, `...` or more.
bool isEllipsis(std::string_view word);

/// The characters from `first` to `last`. Nothing unless each is one character, and they make a small range.
std::optional<std::vector<std::string>> charactersBetween(std::string_view first, std::string_view last);

inline constexpr std::size_t largestRange = 128;

} // namespace cibolo::parsegen
