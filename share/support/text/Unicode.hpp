// UTF-8 text as characters.
#pragma once

#include "cibolo/SavedText.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace cibolo {
using detail::legacyToUtf8;
}

namespace cibolo::unicode {

struct Character {
    char32_t code = 0;      ///< the code point, or the byte's value where not valid
    std::size_t length = 0; ///< in bytes: 1 where not valid, 0 at the end of the text
    bool valid = false;
};

/// The character that starts at `offset`.
Character decode(std::string_view text, std::size_t offset = 0);
std::string encode(char32_t code);
bool isValid(std::string_view text);

/// The number of characters; a byte that is not UTF-8 counts as one.
std::size_t length(std::string_view text);
/// The columns that the text takes on a terminal.
std::size_t width(std::string_view text);

/// Letters of any script and `_` start a name; digits and combining marks may follow.
bool startsName(char32_t code);
bool continuesName(char32_t code);

std::string toUpper(std::string_view text);
std::string toLower(std::string_view text);
/// The composed form (NFC), so that a name is the same however an editor saved its accents.
std::string composed(std::string_view text);

} // namespace cibolo::unicode
