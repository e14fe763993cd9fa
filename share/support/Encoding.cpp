#include "support/Encoding.hpp"

#include "cibolo/SavedText.hpp"
#include "support/Unicode.hpp"

#include <algorithm>
#include <string_view>

namespace cibolo {
namespace {

void dropReturnsBeforeLineFeeds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        if (text[offset] == '\n')
            while (kept > 0 && text[kept - 1] == '\r') --kept;
        text[kept++] = text[offset];
    }
    text.resize(kept);
}

/// Whether the text stops between double quotes or brackets.
bool endsInsideLiteral(std::string_view text) {
    return std::ranges::count(text, '"') % 2 == 1 || std::ranges::count(text, '[') > std::ranges::count(text, ']');
}

/// A CR may also be a character of a pattern, so the commoner of CR and LF is taken for the line end.
/// The last LFs do not count: many tools add one to a file, whatever its line ends are.
bool endsLinesWithReturns(std::string_view text) {
    const std::string_view body = text.substr(0, text.find_last_not_of('\n') + 1);
    const auto returns = std::ranges::count(body, '\r');
    if (returns == 1 && body.size() < text.size() && endsInsideLiteral(body.substr(0, body.find('\r')))) return false;
    return returns > std::ranges::count(body, '\n');
}

} // namespace

std::string normaliseText(std::string bytes) {
    if (const auto encoding = detail::detectWideEncoding(bytes))
        if (auto converted = detail::savedWideToUtf8(bytes, *encoding)) bytes = std::move(*converted);
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
    const std::size_t last = bytes.find_last_not_of("\r\n\x1A");
    bytes.resize(std::min(bytes.size(), bytes.find('\x1A', last == std::string::npos ? 0 : last)));
    if (bytes.find('\r') == std::string::npos) return bytes;
    dropReturnsBeforeLineFeeds(bytes);
    if (endsLinesWithReturns(bytes)) std::ranges::replace(bytes, '\r', '\n');
    return bytes;
}

std::string legacyToUtf8(std::string text) {
    if (unicode::isValid(text)) return text;
    std::string result;
    for (std::size_t offset = 0; offset < text.size();) {
        const unicode::Character character = unicode::decode(text, offset);
        result += unicode::encode(character.valid ? character.code : detail::fromWindows1252(text[offset]));
        offset += character.length;
    }
    return result;
}

} // namespace cibolo
