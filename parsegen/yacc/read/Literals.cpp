#include "parsegen/yacc/read/Literals.hpp"

#include <fmt/core.h>

#include <charconv>

namespace cibolo::parsegen::yacc {
namespace {

constexpr std::string_view escapeLetters = "abfnrtv\\'\"?";
constexpr std::string_view escapedBytes = "\a\b\f\n\r\t\v\\'\"?";

/// Takes one escape, which `rest` starts with after its backslash.
std::optional<char> takeEscape(std::string_view& rest) {
    if (rest.empty()) return std::nullopt;
    const char letter = rest.front();
    if (const std::size_t known = escapeLetters.find(letter); known != std::string_view::npos) {
        rest.remove_prefix(1);
        return escapedBytes[known];
    }
    const bool isHex = letter == 'x' || letter == 'u' || letter == 'U';
    std::size_t mostDigits = 3;
    if (letter == 'x') mostDigits = rest.size();
    if (letter == 'u') mostDigits = 4;
    if (letter == 'U') mostDigits = 8;
    const std::string_view digits = rest.substr(isHex ? 1 : 0, mostDigits);
    unsigned value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, isHex ? 16 : 8);
    if (error != std::errc() || value == 0 || value > 0xFF) return std::nullopt;
    rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
    return static_cast<char>(value);
}

} // namespace

std::optional<std::string> decodeEscapes(std::string_view inside) {
    std::string bytes;
    while (!inside.empty()) {
        std::optional<char> byte = inside.front();
        inside.remove_prefix(1);
        if (byte == '\\') byte = takeEscape(inside);
        if (!byte || byte == '\0') return std::nullopt;
        bytes += *byte;
    }
    return bytes;
}

std::string characterSpelling(char byte) {
    const std::size_t known = escapedBytes.find(byte);
    if (known != std::string_view::npos && byte != '"' && byte != '?') return {'\'', '\\', escapeLetters[known], '\''};
    const auto code = static_cast<unsigned char>(byte);
    return code >= ' ' && code <= '~' ? std::string{'\'', byte, '\''} : fmt::format("'\\{:03o}'", code);
}

} // namespace cibolo::parsegen::yacc
