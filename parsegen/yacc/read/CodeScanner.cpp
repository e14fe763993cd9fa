#include "parsegen/yacc/read/CodeScanner.hpp"

#include "support/Contains.hpp"
#include "support/text/CTokens.hpp"

#include <algorithm>

namespace cibolo::parsegen::yacc {
namespace {

/// Beyond this length there is no tag. It also keeps the search linear in a text full of unclosed ones.
constexpr std::size_t longestTag = 2000;

} // namespace

std::size_t findInCode(std::string_view text, std::size_t from, std::string_view wanted) {
    for (; from < text.size(); from = endOfCToken(text, from))
        if (isAmong(text[from], wanted)) return from;
    return text.size();
}

std::optional<std::size_t> endOfBraces(std::string_view text, std::size_t open) {
    // C may spell braces <% and %>. They count, but only a real one ends the code.
    std::ptrdiff_t depth = 0;
    for (std::size_t offset = open; offset < text.size();) {
        if (text[offset] == '{' || endOfPair(text, offset, "<%")) ++depth;
        if (text[offset] == '}' || endOfPair(text, offset, "%>")) --depth;
        if (text[offset] == '}' && depth <= 0) return offset + 1;
        // The second byte of << or <% starts nothing.
        const std::size_t next = endOfPair(text, offset, "<%").value_or(offset + 1);
        offset = findInCode(text, endOfPair(text, offset, "<<").value_or(next), "{}<%");
    }
    return std::nullopt;
}

std::optional<std::size_t> endOfPrologue(std::string_view text, std::size_t from) {
    for (from = findInCode(text, from, "%"); from < text.size(); from = findInCode(text, from + 1, "%"))
        if (text.substr(from, 2) == "%}") return from;
    return std::nullopt;
}

std::optional<std::size_t> endOfTag(std::string_view text, std::size_t open) {
    std::size_t depth = 0;
    for (std::size_t offset = open; offset < std::min(text.size(), open + longestTag); ++offset) {
        if (text[offset] == '<') ++depth;
        if (text[offset] == '>' && text[offset - 1] != '-' && --depth == 0) return offset + 1;
    }
    return std::nullopt;
}

} // namespace cibolo::parsegen::yacc
