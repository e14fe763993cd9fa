// Finds its way through users' C and C++, past strings and comments.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace cibolo::parsegen::yacc {

/// The offset of the next of the punctuation `wanted` at or after `from` that is code, or the size of the text.
std::size_t findInCode(std::string_view text, std::size_t from, std::string_view wanted);

/// The offset after the `}` that closes the `{` at `open`.
std::optional<std::size_t> endOfBraces(std::string_view text, std::size_t open);

/// The offset of the `%}` that ends a prologue.
std::optional<std::size_t> endOfPrologue(std::string_view text, std::size_t from);

/// The offset after the `>` that closes the `<` at `open`. Tags nest, and may hold `->`.
std::optional<std::size_t> endOfTag(std::string_view text, std::size_t open);

} // namespace cibolo::parsegen::yacc
