// Undoes the ways in which editors save text.
#pragma once

#include <string>

namespace cibolo {

/// UTF-16 and UTF-32 become UTF-8; a byte-order mark and a trailing Ctrl-Z go; CRLF becomes LF, and so does CR
/// where it is the commoner line end. Any other 8-bit byte stays as it is.
std::string normaliseText(std::string bytes);

/// UTF-8 for text that may be Windows-1252: each byte that is not part of valid UTF-8 is read in that code page.
std::string legacyToUtf8(std::string text);

} // namespace cibolo
