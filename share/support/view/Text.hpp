// One line of a view, in pieces that know what they are and where they lead.
#pragma once

#include "cibolo/Quoting.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::view {

/// What a piece is. The page colours by it; the other renderers ignore it.
enum class Role { Prose, Code, Terminal, Nonterminal, Shift, Reduce, Accept, Conflict, Faint };

struct Piece {
    std::string text; ///< valid UTF-8 with no control characters
    Role role = Role::Prose;
    std::string link; ///< the anchor that it leads to, if any
};

class Text {
public:
    Text() = default;
    /// Takes any bytes, and keeps their visible form.
    Text(std::string_view text, Role role = Role::Prose, std::string link = {});
    Text(const std::string& text) : Text(std::string_view(text)) {}
    Text(const char* text) : Text(std::string_view(text)) {}

    Text& operator+=(const Text& more);
    friend Text operator+(Text left, const Text& right) { return std::move(left += right); }

    bool empty() const { return pieces_.empty(); }
    const std::vector<Piece>& pieces() const { return pieces_; }
    std::string plain() const;

private:
    std::vector<Piece> pieces_;
};

using detail::visible;

Text code(std::string_view text);
Text number(std::size_t value);
/// A number that leads to the anchor of that kind and number.
Text reference(std::string_view kind, std::size_t value);
std::string anchor(std::string_view kind, std::size_t value);

Text joined(const std::vector<Text>& parts, const Text& separator);
/// "{ a, b }", or "∅".
Text setOf(const std::vector<Text>& members);

/// `convert` applied to each of `items`.
template <class Items, class Convert>
std::vector<Text> texts(const Items& items, Convert convert) {
    std::vector<Text> result;
    for (const auto& item : items) result.push_back(convert(item));
    return result;
}

} // namespace cibolo::view
