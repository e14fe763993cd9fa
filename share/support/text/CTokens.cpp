#include "support/text/CTokens.hpp"

#include "support/Contains.hpp"

#include <algorithm>
#include <string>

namespace cibolo {
namespace {

/// Beyond these lengths there is no such thing. They also keep the search linear in a text full of unclosed ones.
constexpr std::size_t longestCharacterLiteral = 24;
constexpr std::size_t longestRawDelimiter = 16;

std::size_t endOfNext(std::string_view text, std::string_view closer, std::size_t from) {
    const std::size_t found = text.find(closer, from);
    return found == std::string_view::npos ? found : found + closer.size();
}

std::size_t endOfLineComment(std::string_view text, std::size_t offset) {
    do offset = text.find('\n', offset + 1);
    while (offset != std::string_view::npos && text[offset - 1] == '\\');
    return std::min(offset, text.size());
}

std::size_t endOfQuoted(std::string_view text, std::size_t open) {
    const char quote = text[open];
    if (quote == '\'') text = text.substr(0, open + longestCharacterLiteral);
    std::size_t offset = open + 1;
    for (; offset < text.size() && text[offset] != '\n'; offset += text[offset] == '\\' ? 2U : 1U)
        if (text[offset] == quote) return offset + 1;
    return quote == '\'' ? open + 1 : std::min(offset, text.size());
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

bool startsComment(std::string_view text, std::size_t offset) {
    return text.substr(offset).starts_with("/*") || text.substr(offset).starts_with("//");
}

std::size_t endOfCToken(std::string_view text, std::size_t offset) {
    const std::string_view rest = text.substr(offset);
    if (rest.starts_with("//")) return endOfLineComment(text, offset);
    if (rest.starts_with("/*")) return endOfNext(text, "*/", offset + 2);
    if (rest.front() == '"' || rest.front() == '\'') return endOfQuoted(text, offset);
    return isCWordByte(rest.front()) ? endOfWord(text, offset) : offset + 1;
}

} // namespace cibolo
