#include "support/Encoding.hpp"

#include "support/Unicode.hpp"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

namespace cibolo {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> convertToUtf8(std::string bytes, const char* encoding) {
    iconv_t handle = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(handle) == -1) return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> converter(handle, iconv_close);
    std::string result(bytes.size() * 3, '\0');
    char* in = bytes.data();
    char* out = result.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = result.size();
    if (iconv(handle, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1)) return std::nullopt;
    result.resize(result.size() - outLeft);
    return result;
}

/// Without a mark, UTF-16 shows by a zero in most high bytes and in no low one.
const char* wideEncodingOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
    const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 2048);
    if (units < 2) return nullptr;
    std::size_t zeros[2] = {0, 0};
    for (std::size_t offset = 0; offset < units * 2; ++offset) zeros[offset % 2] += bytes[offset] == '\0' ? 1U : 0U;
    if (zeros[0] == 0 && zeros[1] * 2 > units) return "UTF-16LE";
    if (zeros[1] == 0 && zeros[0] * 2 > units) return "UTF-16BE";
    return nullptr;
}

void normaliseLineEnds(std::string& text) {
    if (text.find('\n') == std::string::npos) {
        std::replace(text.begin(), text.end(), '\r', '\n');
        return;
    }
    std::size_t kept = 0;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        if (text[offset] == '\n')
            while (kept > 0 && text[kept - 1] == '\r') --kept;
        text[kept++] = text[offset];
    }
    text.resize(kept);
}

} // namespace

std::string normaliseText(std::string bytes) {
    if (const char* encoding = wideEncodingOf(bytes))
        if (auto converted = convertToUtf8(bytes, encoding)) bytes = std::move(*converted);
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
    const std::size_t last = bytes.find_last_not_of("\r\n\x1A");
    bytes.resize(std::min(bytes.size(), bytes.find('\x1A', last == std::string::npos ? 0 : last)));
    normaliseLineEnds(bytes);
    return bytes;
}

std::string legacyToUtf8(std::string text) {
    if (unicode::isValid(text)) return text;
    std::string upperHalf[128];
    for (char32_t code = 128; code < 256; ++code) // five bytes have no meaning in Windows-1252; Latin-1 gives them one
        upperHalf[code - 128] =
            convertToUtf8({static_cast<char>(code)}, "WINDOWS-1252").value_or(unicode::encode(code));
    std::string result;
    for (std::size_t offset = 0; offset < text.size();) {
        const unicode::Character character = unicode::decode(text, offset);
        result += character.valid ? std::string_view(text).substr(offset, character.length)
                                  : std::string_view(upperHalf[character.code - 128]);
        offset += character.length;
    }
    return result;
}

} // namespace cibolo
