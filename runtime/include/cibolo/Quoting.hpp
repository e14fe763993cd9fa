// Scanned text, written so that it stays text.
#pragma once

#include <string>
#include <string_view>

namespace cibolo {

enum class TextEncoding { Utf8, Bytes };

/// Appends a JSON string, quotes included. A byte that is not part of valid UTF-8 is written as \u00XX, and so is
/// every byte above 127 under TextEncoding::Bytes.
void appendJsonString(std::string& out, std::string_view text, TextEncoding encoding = TextEncoding::Utf8);

namespace detail {

/// Valid UTF-8 on one line: a control character or a stray byte becomes an escape.
std::string visible(std::string_view bytes);

/// For the inside of a quoted label, where Graphviz reads both backslash escapes and HTML entities.
std::string dotEscaped(std::string_view text);

} // namespace detail
} // namespace cibolo
