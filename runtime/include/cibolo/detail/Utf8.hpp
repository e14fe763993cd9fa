// The little that the runtime needs to know of UTF-8. A byte that is not part of a valid sequence is one character.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cibolo::detail::utf8 {

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

constexpr bool isAscii(char byte) {
    return static_cast<unsigned char>(byte) < 0x80;
}

constexpr bool isContinuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

enum class Validity { Valid, Invalid, Unfinished };

struct Sequence {
    Validity validity = Validity::Invalid;
    std::size_t length = 1; ///< 1 unless valid
};

/// The character at the start of a text that is not empty (Unicode, table 3-7).
constexpr Sequence firstSequence(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return {Validity::Valid, 1};
    if (lead < 0xC2 || lead > 0xF4) return {};
    std::size_t length = 2;
    if (lead >= 0xE0) length = 3;
    if (lead >= 0xF0) length = 4;
    for (std::size_t index = 1; index < length; ++index) {
        if (index == text.size()) return {Validity::Unfinished, 1};
        const auto byte = static_cast<unsigned char>(text[index]);
        if (byte < 0x80 || byte > 0xBF) return {};
        const bool isOverlong = (lead == 0xE0 && byte < 0xA0) || (lead == 0xF0 && byte < 0x90);
        const bool isNoCharacter = (lead == 0xED && byte > 0x9F) || (lead == 0xF4 && byte > 0x8F);
        if (index == 1 && (isOverlong || isNoCharacter)) return {};
    }
    return {Validity::Valid, length};
}

/// The start of the character that holds text[index]; `index` itself at the end of the text.
constexpr std::size_t characterStart(std::string_view text, std::size_t index) {
    for (std::size_t back = 1; back <= 3 && back <= index; ++back)
        if (firstSequence(text.substr(index - back)).length > back) return index - back;
    return index;
}

std::size_t countCharacters(std::string_view text);
/// The columns that printable text takes on a terminal.
std::size_t width(std::string_view text);

void append(std::string& out, char32_t code);

/// The code point of one valid sequence.
char32_t decode(std::string_view sequence);

/// The code of a byte that is not part of a valid sequence.
constexpr char32_t invalidCode = 0x110000;

/// Removes the first character of a text that is not empty, and gives its code. In byte mode that is one byte.
inline char32_t takeCharacter(std::string_view& text, bool byteMode) {
    char32_t code = static_cast<unsigned char>(text[0]);
    Sequence sequence;
    if (!byteMode && !isAscii(text[0])) {
        sequence = firstSequence(text);
        code = sequence.validity == Validity::Valid ? decode(text.substr(0, sequence.length)) : invalidCode;
    }
    text.remove_prefix(sequence.length);
    return code;
}

} // namespace cibolo::detail::utf8
