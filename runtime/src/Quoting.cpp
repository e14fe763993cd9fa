#include "cibolo/Quoting.hpp"

#include "cibolo/Utf8.hpp"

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

} // namespace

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
