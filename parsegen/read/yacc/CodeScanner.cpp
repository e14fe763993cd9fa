#include "parsegen/read/yacc/CodeScanner.hpp"

#include <algorithm>
#include <string>

namespace cibolo::parsegen::yacc {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

/// Beyond these lengths there is no character literal, no delimiter of a raw string and no tag. They also keep
/// the search linear in a text full of unclosed ones.
constexpr std::size_t longestCharacterLiteral = 24;
constexpr std::size_t longestRawDelimiter = 16;
constexpr std::size_t longestTag = 2000;

std::size_t afterLineComment(std::string_view text, std::size_t offset) {
    do offset = text.find('\n', offset + 1);
    while (offset != notFound && text[offset - 1] == '\\');
    return std::min(offset, text.size());
}

/// The offset of the closing quote, or else of the end of the line.
std::size_t closingQuote(std::string_view text, std::size_t open) {
    std::size_t offset = open + 1;
    while (offset < text.size() && text[offset] != text[open] && text[offset] != '\n')
        offset += text[offset] == '\\' ? 2U : 1U;
    return std::min(offset, text.size());
}

/// The letters and digits directly before `end`, if they are few enough to be a number or a literal's prefix.
std::string_view wordBefore(std::string_view text, std::size_t end) {
    std::size_t begin = end;
    while (begin > 0 && end - begin < 64 && isIdentifierByte(text[begin - 1])) --begin;
    return text.substr(begin, end - begin);
}

std::size_t afterString(std::string_view text, std::size_t open) {
    const std::string_view prefix = wordBefore(text, open);
    if (prefix == "R" || prefix == "LR" || prefix == "uR" || prefix == "UR" || prefix == "u8R") {
        const std::size_t length = text.substr(open + 1, longestRawDelimiter + 1).find('(');
        if (length != notFound) {
            const std::string closing = ')' + std::string(text.substr(open + 1, length)) + '"';
            const std::size_t close = text.find(closing, open + length + 2);
            return close == notFound ? text.size() : close + closing.size();
        }
    }
    return std::min(closingQuote(text, open) + 1, text.size());
}

std::size_t afterApostrophe(std::string_view text, std::size_t open) {
    const std::string_view word = wordBefore(text, open);
    const bool isPrefix = word.empty() || word == "L" || word == "u" || word == "U" || word == "u8" ||
                          word == "case" || word == "return";
    if (!isPrefix) return open + 1; // as in 1'000, or in prose under #if 0
    const std::string_view near = text.substr(0, open + longestCharacterLiteral);
    const std::size_t close = closingQuote(near, open);
    return close < near.size() && near[close] == '\'' ? close + 1 : open + 1;
}

} // namespace

bool isIdentifierByte(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') || byte == '_';
}

std::size_t findInCode(std::string_view text, std::size_t from, std::string_view wanted) {
    while (from < text.size()) {
        const char byte = text[from];
        if (byte == '"') {
            from = afterString(text, from);
        } else if (byte == '\'') {
            from = afterApostrophe(text, from);
        } else if (byte == '/' && text.substr(from, 2) == "//") {
            from = afterLineComment(text, from);
        } else if (byte == '/' && text.substr(from, 2) == "/*") {
            const std::size_t close = text.find("*/", from + 2);
            from = close == notFound ? text.size() : close + 2;
        } else if (std::find(wanted.begin(), wanted.end(), byte) != wanted.end()) {
            return from;
        } else {
            ++from;
        }
    }
    return text.size();
}

std::optional<std::size_t> endOfBraces(std::string_view text, std::size_t open) {
    std::size_t depth = 0;
    for (std::size_t offset = open; offset < text.size(); offset = findInCode(text, offset + 1, "{}")) {
        if (text[offset] == '{')
            ++depth;
        else if (--depth == 0)
            return offset + 1;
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
