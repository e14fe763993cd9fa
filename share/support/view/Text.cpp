#include "support/view/Text.hpp"

#include <fmt/core.h>

namespace cibolo::view {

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
