#include "cibolo/detail/Utf8.hpp"

#include <cstdint>
#include <cstring>

namespace cibolo::detail::utf8 {

std::size_t countCharacters(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty()) {
        std::uint64_t word = ~std::uint64_t{0};
        if (text.size() >= sizeof word) std::memcpy(&word, text.data(), sizeof word);
        const bool allAscii = (word & 0x8080'8080'8080'8080U) == 0;
        count += allAscii ? sizeof word : 1;
        text.remove_prefix(allAscii ? sizeof word : firstSequence(text).length);
    }
    return count;
}

void append(std::string& out, char32_t code) {
    unsigned following = 0;
    if (code >= 0x80) following = 1;
    if (code >= 0x800) following = 2;
    if (code >= 0x10000) following = 3;
    constexpr unsigned leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    out += static_cast<char>(leads[following] | code >> (6 * following));
    for (unsigned left = following; left-- > 0;) out += static_cast<char>(0x80U | (code >> (6 * left) & 0x3FU));
}

char32_t decode(std::string_view sequence) {
    char32_t code = static_cast<unsigned char>(sequence[0]);
    if (sequence.size() > 1) code &= 0x7FU >> sequence.size();
    for (const char byte : sequence.substr(1)) code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    return code;
}

} // namespace cibolo::detail::utf8
