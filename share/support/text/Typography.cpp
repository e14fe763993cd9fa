#include "support/text/Typography.hpp"

#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <cstdint>

namespace cibolo {
namespace {

struct Lookalike {
    char32_t first;
    char32_t last;
    std::string_view plain;
    std::string_view name;
};

constexpr Lookalike lookalikes[] = {
    {0x00A0, 0x00A0, " ", "no-break space"},
    {0x00AB, 0x00AB, "\"", "left angle quote"},
    {0x00AD, 0x00AD, "", "soft hyphen"},
    {0x00B4, 0x00B4, "'", "acute accent"},
    {0x00BB, 0x00BB, "\"", "right angle quote"},
    {0x037E, 0x037E, ";", "Greek question mark"},
    {0x2000, 0x200A, " ", "typographic space"},
    {0x200B, 0x200F, "", "zero-width character"},
    {0x2010, 0x2012, "-", "typographic hyphen"},
    {0x2013, 0x2013, "-", "en dash"},
    {0x2014, 0x2014, "-", "em dash"},
    {0x2018, 0x2018, "'", "left curly apostrophe"},
    {0x2019, 0x2019, "'", "right curly apostrophe"},
    {0x201C, 0x201C, "\"", "left curly quote"},
    {0x201D, 0x201D, "\"", "right curly quote"},
    {0x201E, 0x201E, "\"", "low curly quote"},
    {0x2026, 0x2026, "...", "ellipsis"},
    {0x202F, 0x202F, " ", "narrow no-break space"},
    {0x2032, 0x2032, "'", "prime"},
    {0x2033, 0x2033, "''", "double prime"},
    {0x2060, 0x2060, "", "word joiner"},
    {0x2192, 0x2192, "->", "arrow"},
    {0x21D2, 0x21D2, "->", "double arrow"},
    {0x2212, 0x2212, "-", "minus sign"},
    {0x2217, 0x2217, "*", "asterisk operator"},
    {0x2223, 0x2223, "|", "divides sign"},
    {0x2502, 0x2502, "|", "box-drawing bar"},
    {0x2794, 0x2794, "->", "heavy arrow"},
    {0x27E8, 0x27E8, "<", "left angle bracket"},
    {0x27E9, 0x27E9, ">", "right angle bracket"},
    {0x27F6, 0x27F6, "->", "long arrow"},
    {0x2A74, 0x2A74, "::=", "double colon equal"},
    {0x3000, 0x3000, " ", "ideographic space"},
    {0xF0AE, 0xF0AE, "->", "arrow of the Symbol font"},
    {0xF0E0, 0xF0E0, "->", "arrow of the Wingdings font"},
    {0xFB00, 0xFB00, "ff", "ligature"},
    {0xFB01, 0xFB01, "fi", "ligature"},
    {0xFB02, 0xFB02, "fl", "ligature"},
    {0xFEFF, 0xFEFF, "", "byte-order mark"},
    {0xFF1B, 0xFF1B, ";", "full-width semicolon"},
    {0xFF5C, 0xFF5C, "|", "full-width bar"},
    {0x1F86A, 0x1F86A, "->", "wide arrow"},
};

const Lookalike* findLookalike(char32_t code) {
    for (const Lookalike& entry : lookalikes)
        if (entry.first <= code && code <= entry.last) return &entry;
    return nullptr;
}

} // namespace

std::optional<std::string_view> plainEquivalent(char32_t code) {
    const Lookalike* entry = findLookalike(code);
    return entry ? std::optional(entry->plain) : std::nullopt;
}

std::string describeCharacter(std::string_view text, std::size_t offset) {
    const unicode::Character character = unicode::decode(text, offset);
    const auto code = static_cast<std::uint32_t>(character.code);
    const std::string_view spelling = text.substr(std::min(offset, text.size()), character.length);
    if (character.length == 0) return "the end of the file";
    if (!character.valid) return fmt::format("the byte 0x{:02X}", code);
    if (code == '\n') return "the end of the line";
    if (code < 0x20 || (code >= 0x7F && code < 0xA0)) return fmt::format("the control character U+{:04X}", code);
    if (code < 0x7F) return fmt::format("'{}'", spelling);
    if (const Lookalike* entry = findLookalike(character.code))
        return fmt::format("'{}' (U+{:04X}, {})", spelling, code, entry->name);
    return fmt::format("'{}' (U+{:04X})", spelling, code);
}

std::string retypingAdvice(std::string_view text, std::size_t offset) {
    const unicode::Character character = unicode::decode(text, offset);
    if (character.code == 0xFFFD) return "an editor lost the character that stood here; type it again";
    const auto plain = plainEquivalent(character.code);
    if (!plain) return {};
    if (plain->empty()) return "delete this invisible character";
    return fmt::format("type {} instead", *plain == " " ? "an ordinary blank" : *plain);
}

} // namespace cibolo
