#include "support/view/Text.hpp"

#include "support/Unicode.hpp"

#include <fmt/core.h>

#include <cstdint>

namespace cibolo::view {
namespace {

/// Line separators, the marks that reorder text, and the two characters that XML forbids.
bool steersLayout(char32_t code) {
    return (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF ||
           code == 0xFFFE || code == 0xFFFF;
}

bool isControl(char32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0);
}

} // namespace

std::string visible(std::string_view bytes) {
    std::string text;
    for (std::size_t offset = 0; offset < bytes.size();) {
        if (bytes[offset] >= ' ' && bytes[offset] <= '~') {
            text += bytes[offset++];
            continue;
        }
        const auto [code, length, valid] = unicode::decode(bytes, offset);
        if (code == '\n' || code == '\t' || code == '\r')
            text += code == '\n' ? "\\n" : code == '\t' ? "\\t" : "\\r";
        else if (!valid || isControl(code))
            text += fmt::format("\\x{:02X}", static_cast<std::uint32_t>(code));
        else if (steersLayout(code))
            text += fmt::format("\\u{{{:X}}}", static_cast<std::uint32_t>(code));
        else
            text += bytes.substr(offset, length);
        offset += length;
    }
    return text;
}

Text::Text(std::string_view text, Role role, std::string link) {
    if (!text.empty()) pieces_.push_back({visible(text), role, std::move(link)});
}

Text& Text::operator+=(const Text& more) {
    for (const Piece& piece : more.pieces_) {
        if (!pieces_.empty() && pieces_.back().role == piece.role && pieces_.back().link == piece.link)
            pieces_.back().text += piece.text;
        else
            pieces_.push_back(piece);
    }
    return *this;
}

std::string Text::plain() const {
    std::string text;
    for (const Piece& piece : pieces_) text += piece.text;
    return text;
}

Text code(std::string_view text) {
    return {text, Role::Code};
}

Text number(std::size_t value) {
    return std::to_string(value);
}

std::string anchor(std::string_view kind, std::size_t value) {
    return fmt::format("{}-{}", kind, value);
}

Text reference(std::string_view kind, std::size_t value) {
    return {std::to_string(value), Role::Prose, anchor(kind, value)};
}

Text joined(const std::vector<Text>& parts, const Text& separator) {
    Text text;
    for (const Text& part : parts) {
        if (&part != &parts.front()) text += separator;
        text += part;
    }
    return text;
}

Text setOf(const std::vector<Text>& members) {
    return members.empty() ? Text("∅") : "{ " + joined(members, ", ") + " }";
}

} // namespace cibolo::view
