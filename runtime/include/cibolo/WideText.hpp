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

/// Told by a byte-order mark or, for UTF-16, by a zero in most high bytes and in no low one.
std::optional<WideEncoding> detectWideEncoding(std::string_view bytes);

/// Nothing if the bytes are not in that encoding after all.
std::optional<std::string> wideToUtf8(std::string_view bytes, WideEncoding encoding);
std::string utf8ToWide(std::string_view text, WideEncoding encoding);

} // namespace cibolo::detail
