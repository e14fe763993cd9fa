#include "cibolo/detail/WideText.hpp"

#include "cibolo/detail/Utf8.hpp"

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

/// What a sample is made of, if it is read as UTF-16.
struct UnitCounts {
    std::size_t ascii = 0; ///< or Latin-1
    std::size_t lineEnds = 0;
    std::size_t unlikely = 0; ///< controls, and characters for private use
};

UnitCounts countUnits(std::string_view sample, WideEncoding encoding) {
    UnitCounts counts;
    while (sample.size() >= encoding.unitSize) {
        const char32_t unit = takeUnit(sample, encoding);
        const bool isControl = unit < U'\t' || (unit > U'\r' && unit < U' ' && unit != U'\x1A');
        if (unit > 0 && unit < 0x100) ++counts.ascii;
        if (unit == U'\n' || unit == U'\r') ++counts.lineEnds;
        if (isControl || (unit >= endOfSurrogates && unit < 0xF900)) ++counts.unlikely;
    }
    return counts;
}

bool couldBeUtf8(std::string_view sample) {
    for (; !sample.empty(); sample.remove_prefix(utf8::firstSequence(sample).length))
        if (utf8::firstSequence(sample).validity == utf8::Validity::Invalid) return false;
    return true;
}

bool looksLikeUtf16(std::string_view sample, bool bigEndian) {
    const UnitCounts counts = countUnits(sample, {2, bigEndian});
    // Characters such as U+4E00 have a zero low byte, and so look like ASCII in the other order. None looks like a
    // line end, which therefore tells the order best.
    const UnitCounts reversed = countUnits(sample, {2, !bigEndian});
    const bool isRightOrder = reversed.lineEnds == 0 && (counts.lineEnds > 0 || counts.ascii > 2 * reversed.ascii);
    const std::size_t units = sample.size() / 2;
    if (units < 2 || !isRightOrder) return false;
    if (2 * counts.ascii > units) return reversed.ascii == 0 || counts.unlikely == 0;
    // Text in another script has little ASCII, and a few NULs could be part of any file.
    return (counts.ascii > 1 || counts.lineEnds > 0) && counts.unlikely == 0 && !couldBeUtf8(sample);
}

} // namespace

std::optional<WideEncoding> detectWideEncoding(std::string_view bytes) {
    for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}})
        if (std::string_view rest = bytes; rest.size() >= encoding.unitSize && takeUnit(rest, encoding) == 0xFEFF)
            return encoding;
    const std::string_view sample = bytes.substr(0, 4096);
    if (sample.find('\0') == std::string_view::npos) return std::nullopt;
    for (const bool bigEndian : {false, true})
        if (looksLikeUtf16(sample, bigEndian)) return WideEncoding{2, bigEndian};
    return std::nullopt;
}

std::string_view strayEnd(std::string_view bytes, WideEncoding encoding) {
    return bytes.substr(bytes.size() - bytes.size() % encoding.unitSize);
}

std::optional<std::string> wideToUtf8(std::string_view bytes, WideEncoding encoding) {
    bytes.remove_suffix(strayEnd(bytes, encoding).size());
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

std::optional<std::string> savedWideToUtf8(std::string_view bytes, WideEncoding encoding) {
    constexpr std::string_view endings("\n\r\x1A\0", 4);
    std::optional<std::string> text = wideToUtf8(bytes, encoding);
    if (text && strayEnd(bytes, encoding).find_first_not_of(endings) != std::string_view::npos)
        utf8::append(*text, 0xFFFD);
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
