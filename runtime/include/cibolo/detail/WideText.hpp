// UTF-16 and UTF-32, in which some editors save text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cibolo::detail {

struct WideEncoding {
    std::size_t unitSize = 2;
    bool bigEndian = false;
};

/// Told by a byte-order mark or, for UTF-16, by the zero high bytes of its ASCII characters.
std::optional<WideEncoding> detectWideEncoding(std::string_view bytes);

/// The bytes after the last whole unit, such as a newline that a tool has added without knowing the encoding.
std::string_view strayEnd(std::string_view bytes, WideEncoding encoding);

/// Nothing if the bytes are not in that encoding after all. A stray end is left out.
std::optional<std::string> wideToUtf8(std::string_view bytes, WideEncoding encoding);
/// The same, with a stray end that may be text as U+FFFD, so that it does not vanish unseen.
std::optional<std::string> savedWideToUtf8(std::string_view bytes, WideEncoding encoding);
std::string utf8ToWide(std::string_view text, WideEncoding encoding);

} // namespace cibolo::detail
