#include "support/text/Unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace cibolo::unicode {
namespace {

const utf8proc_uint8_t* bytesOf(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

utf8proc_int32_t pointOf(char32_t code) {
    return static_cast<utf8proc_int32_t>(code);
}

template <class Visit>
void forEachCharacter(std::string_view text, Visit visit) {
    for (std::size_t offset = 0; offset < text.size();) {
        const Character character = decode(text, offset);
        visit(character);
        offset += character.length;
    }
}

std::string mapped(std::string_view text, utf8proc_int32_t (*map)(utf8proc_int32_t)) {
    std::string result;
    forEachCharacter(text, [&](Character character) {
        if (character.valid)
            result += encode(static_cast<char32_t>(map(pointOf(character.code))));
        else
            result += static_cast<char>(character.code);
    });
    return result;
}

} // namespace

Character decode(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) return {};
    const auto first = static_cast<unsigned char>(text[offset]);
    if (first < 0x80) return {first, 1, true};
    text.remove_prefix(offset);
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(bytesOf(text), static_cast<utf8proc_ssize_t>(text.size()), &code);
    if (length <= 0) return {first, 1, false};
    return {static_cast<char32_t>(code), static_cast<std::size_t>(length), true};
}

std::string encode(char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    return {bytes.begin(), bytes.begin() + utf8proc_encode_char(pointOf(code), bytes.data())};
}

bool isValid(std::string_view text) {
    bool valid = true;
    forEachCharacter(text, [&](Character character) { valid = valid && character.valid; });
    return valid;
}

std::size_t length(std::string_view text) {
    std::size_t count = 0;
    forEachCharacter(text, [&](Character) { ++count; });
    return count;
}

std::size_t width(std::string_view text) {
    std::size_t columns = 0;
    forEachCharacter(text, [&](Character character) {
        columns += character.valid ? static_cast<std::size_t>(utf8proc_charwidth(pointOf(character.code))) : 1;
    });
    return columns;
}

bool startsName(char32_t code) {
    const auto category = utf8proc_category(pointOf(code));
    return code == U'_' || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO);
}

bool continuesName(char32_t code) {
    const auto category = utf8proc_category(pointOf(code));
    return startsName(code) || (category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ND);
}

std::string toUpper(std::string_view text) {
    return mapped(text, utf8proc_toupper);
}

std::string toLower(std::string_view text) {
    return mapped(text, utf8proc_tolower);
}

std::string composed(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) return std::string(text);
    utf8proc_uint8_t* bytes = nullptr;
    const auto size = utf8proc_map(bytesOf(text), static_cast<utf8proc_ssize_t>(text.size()), &bytes, UTF8PROC_COMPOSE);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
    return size < 0 ? std::string(text) : std::string(bytes, bytes + size);
}

} // namespace cibolo::unicode
