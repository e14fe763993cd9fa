#include "support/text/CTokens.hpp"

#include "support/Contains.hpp"

#include <algorithm>
#include <string>

namespace cibolo {
namespace {

/// Beyond these lengths there is no such thing. They also keep the search linear in a text full of unclosed ones.
constexpr std::size_t longestCharacterLiteral = 24;
constexpr std::size_t longestRawDelimiter = 16;

/// C joins a line that ends in a backslash to the next. Compilers allow blanks after the backslash.
std::size_t afterSplices(std::string_view text, std::size_t offset) {
    while (offset < text.size() && text[offset] == '\\') {
        const std::size_t end = text.find_first_not_of(" \t\f\v\r", offset + 1);
        if (end == std::string_view::npos || text[end] != '\n') break;
        offset = end + 1;
    }
    return offset;
}

std::size_t endOfNext(std::string_view text, std::string_view closer, std::size_t from) {
    const std::size_t found = text.find(closer, from);
    return found == std::string_view::npos ? found : found + closer.size();
}

/// The place of the byte that C reads after the one at `offset`.
std::size_t nextByte(std::string_view text, std::size_t offset) {
    return afterSplices(text, std::min(offset + 1, text.size()));
}

std::size_t endOfLineComment(std::string_view text, std::size_t offset) {
    while (offset < text.size() && text[offset] != '\n') offset = nextByte(text, offset);
    return offset;
}

std::size_t endOfBlockComment(std::string_view text, std::size_t from) {
    for (from = text.find('*', from); from != std::string_view::npos; from = text.find('*', from + 1))
        if (const auto end = endOfPair(text, from, "*/")) return *end;
    return std::string_view::npos;
}

std::size_t endOfQuoted(std::string_view text, std::size_t open) {
    const char quote = text[open];
    if (quote == '\'') text = text.substr(0, open + longestCharacterLiteral);
    std::size_t offset = nextByte(text, open);
    for (; offset < text.size() && text[offset] != '\n'; offset = nextByte(text, offset)) {
        if (text[offset] == quote) return offset + 1;
        if (text[offset] == '\\') offset = nextByte(text, offset);
    }
    return quote == '\'' ? open + 1 : offset;
}

/// The end of R"x( ... )x", whose first quote is at `quote`.
std::size_t endOfRawString(std::string_view text, std::size_t quote) {
    const std::string_view head = text.substr(quote + 1, longestRawDelimiter + 1);
    const std::size_t open = head.find_first_of("(\" \n");
    if (open == std::string_view::npos || head[open] != '(') return quote;
    return endOfNext(text, ')' + std::string(head.substr(0, open)) + '"', quote + open + 2);
}

std::size_t endOfWord(std::string_view text, std::size_t begin) {
    std::size_t end = begin;
    while (end < text.size() && isCWordByte(text[end])) ++end;
    const std::string_view word = text.substr(begin, end - begin);
    const std::string_view rest = text.substr(end);
    if (rest.starts_with('"') && isAmong(word, {"R", "LR", "uR", "UR", "u8R"})) return endOfRawString(text, end);
    // In 1'000, or in prose under #if 0, an apostrophe opens nothing.
    const bool keepsApostrophe = rest.starts_with('\'') && !isAmong(word, {"L", "u", "U", "u8", "case", "return"});
    return keepsApostrophe ? end + 1 : end;
}

} // namespace

bool isCWordByte(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') || byte == '_';
}

std::optional<std::size_t> endOfPair(std::string_view text, std::size_t offset, std::string_view pair) {
    if (offset >= text.size() || text[offset] != pair[0]) return std::nullopt;
    const std::size_t second = nextByte(text, offset);
    if (second == text.size() || text[second] != pair[1]) return std::nullopt;
    return second + 1;
}

bool startsComment(std::string_view text, std::size_t offset) {
    return text.substr(offset).starts_with("/*") || text.substr(offset).starts_with("//");
}

std::size_t endOfCToken(std::string_view text, std::size_t offset) {
    const std::string_view rest = text.substr(offset);
    if (endOfPair(text, offset, "//")) return endOfLineComment(text, offset);
    if (const auto inside = endOfPair(text, offset, "/*")) return endOfBlockComment(text, *inside);
    if (rest.front() == '"' || rest.front() == '\'') return endOfQuoted(text, offset);
    return isCWordByte(rest.front()) ? endOfWord(text, offset) : offset + 1;
}

} // namespace cibolo
