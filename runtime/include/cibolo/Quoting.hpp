// Scanned text, written so that it stays text.
#pragma once

#include <string>
#include <string_view>

namespace cibolo {

enum class TextEncoding { Utf8, Bytes };

/// Appends a JSON string, quotes included. A byte that is not part of valid UTF-8 is written as \u00XX, and so is
/// every byte above 127 under TextEncoding::Bytes.
void appendJsonString(std::string& out, std::string_view text, TextEncoding encoding = TextEncoding::Utf8);

} // namespace cibolo
