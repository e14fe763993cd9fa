#include "cibolo/Quoting.hpp"

#include "cibolo/detail/Utf8.hpp"

#include <cstdio>

namespace cibolo {
namespace {

void appendJsonByte(std::string& out, char byte) {
    constexpr std::string_view special = "\"\\\n\r\t\b\f";
    constexpr std::string_view letters = "\"\\nrtbf";
    constexpr std::string_view digits = "0123456789abcdef";
    const auto value = static_cast<unsigned char>(byte);
    if (value >= ' ' && value < 0x80 && byte != '"' && byte != '\\')
        out += byte;
    else if (const std::size_t index = special.find(byte); index != std::string_view::npos)
        out += {'\\', letters[index]};
    else
        out += {'\\', 'u', '0', '0', digits[value / 16], digits[value % 16]};
}

/// Line separators, the marks that reorder text, and the two characters that XML forbids.
bool steersLayout(char32_t code) {
    return (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF ||
           code == 0xFFFE || code == 0xFFFF;
}

/// The code, written by a format of printf.
std::string asNumber(const char* format, char32_t code) {
    char text[16];
    std::snprintf(text, sizeof text, format, static_cast<unsigned>(code));
    return text;
}

std::string visibleCharacter(std::string_view bytes) {
    const char32_t code = detail::utf8::decode(bytes);
    if (code == '\n') return "\\n";
    if (code == '\t') return "\\t";
    if (code == '\r') return "\\r";
    const bool isControl = code < 0x20 || (code >= 0x7F && code < 0xA0);
    const bool isStrayByte = bytes.size() == 1 && code >= 0x80;
    if (isControl || isStrayByte) return asNumber("\\x%02X", code);
    return steersLayout(code) ? asNumber("\\u{%X}", code) : std::string(bytes);
}

} // namespace

std::string detail::visible(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = utf8::firstSequence(bytes).length;
        if (bytes[0] >= ' ' && bytes[0] <= '~')
            text += bytes[0];
        else
            text += visibleCharacter(bytes.substr(0, length));
        bytes.remove_prefix(length);
    }
    return text;
}

std::string detail::dotEscaped(std::string_view text) {
    // Graphviz refuses a long run of characters; a continued line breaks the run and changes nothing.
    constexpr std::size_t longestRun = 4'000;
    std::string escaped;
    std::size_t run = 0;
    for (const char byte : text) {
        const bool startsCharacter = (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
        if (++run > longestRun && startsCharacter) {
            escaped += "\\\n";
            run = 0;
        }
        if (byte == '"' || byte == '\\') escaped += '\\';
        escaped += byte;
        if (byte == '&') escaped += "amp;";
    }
    return escaped;
}

void appendJsonString(std::string& out, std::string_view text, TextEncoding encoding) {
    out += '"';
    while (!text.empty()) {
        const std::size_t length = encoding == TextEncoding::Utf8 ? detail::utf8::firstSequence(text).length : 1;
        if (length == 1)
            appendJsonByte(out, text[0]);
        else
            out += text.substr(0, length);
        text.remove_prefix(length);
    }
    out += '"';
}

} // namespace cibolo
