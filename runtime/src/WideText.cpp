#include "cibolo/WideText.hpp"

#include "cibolo/Utf8.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

constexpr char32_t firstHighSurrogate = 0xD800;
constexpr char32_t firstLowSurrogate = 0xDC00;
constexpr char32_t endOfSurrogates = 0xE000;
constexpr char32_t firstPairedCode = 0x10000;

/// How far the byte at `index` in a unit is shifted.
std::size_t shiftInUnit(std::size_t index, WideEncoding encoding) {
    return 8 * (encoding.bigEndian ? encoding.unitSize - 1 - index : index);
}

char32_t takeUnit(std::string_view& bytes, WideEncoding encoding) {
    char32_t unit = 0;
    for (std::size_t index = 0; index < encoding.unitSize; ++index)
        unit |= char32_t{static_cast<unsigned char>(bytes[index])} << shiftInUnit(index, encoding);
    bytes.remove_prefix(encoding.unitSize);
    return unit;
}

void appendUnit(std::string& out, char32_t unit, WideEncoding encoding) {
    for (std::size_t index = 0; index < encoding.unitSize; ++index)
        out += static_cast<char>(unit >> shiftInUnit(index, encoding) & 0xFFU);
}

} // namespace

std::optional<WideEncoding> detectWideEncoding(std::string_view bytes) {
    for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}})
        if (std::string_view rest = bytes; rest.size() >= encoding.unitSize && takeUnit(rest, encoding) == 0xFEFF)
            return encoding;
    const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 2048);
    std::size_t zeros[2] = {0, 0};
    for (std::size_t offset = 0; offset < 2 * units; ++offset) zeros[offset % 2] += bytes[offset] == '\0';
    if (units < 2 || std::min(zeros[0], zeros[1]) > 0 || 2 * std::max(zeros[0], zeros[1]) <= units) return std::nullopt;
    return WideEncoding{2, zeros[0] > 0};
}

std::optional<std::string> wideToUtf8(std::string_view bytes, WideEncoding encoding) {
    if (bytes.size() % encoding.unitSize != 0) return std::nullopt;
    std::string text;
    while (!bytes.empty()) {
        char32_t code = takeUnit(bytes, encoding);
        if (code >= firstHighSurrogate && code < endOfSurrogates) {
            if (encoding.unitSize != 2 || code >= firstLowSurrogate || bytes.empty()) return std::nullopt;
            const char32_t low = takeUnit(bytes, encoding);
            if (low < firstLowSurrogate || low >= endOfSurrogates) return std::nullopt;
            code = firstPairedCode + ((code - firstHighSurrogate) << 10U) + (low - firstLowSurrogate);
        }
        if (code > 0x10FFFF) return std::nullopt;
        utf8::append(text, code);
    }
    return text;
}

std::string utf8ToWide(std::string_view text, WideEncoding encoding) {
    std::string bytes;
    while (!text.empty()) {
        const std::size_t length = utf8::firstSequence(text).length;
        const char32_t code = utf8::decode(text.substr(0, length));
        text.remove_prefix(length);
        if (encoding.unitSize == 2 && code >= firstPairedCode) {
            appendUnit(bytes, firstHighSurrogate + ((code - firstPairedCode) >> 10U), encoding);
            appendUnit(bytes, firstLowSurrogate + (code & 0x3FFU), encoding);
        } else {
            appendUnit(bytes, code, encoding);
        }
    }
    return bytes;
}

} // namespace cibolo::detail
