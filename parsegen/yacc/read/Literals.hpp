// C's escapes, in the grammar's own literals.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cibolo::parsegen::yacc {

/// The bytes that the inside of a literal stands for; none if an escape is unknown, is zero or does not fit a byte.
std::optional<std::string> decodeEscapes(std::string_view inside);

/// The one way in which a character token is shown: `'a'`, `'\n'`, `'\303'`.
std::string characterSpelling(char byte);

} // namespace cibolo::parsegen::yacc
