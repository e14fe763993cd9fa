#include "parsegen/read/CppText.hpp"

#include "parsegen/read/PlainCursor.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

std::size_t lengthThrough(std::string_view text, std::string_view closer, std::size_t from) {
    const std::size_t found = text.find(closer, from);
    return found == std::string_view::npos ? text.size() : found + closer.size();
}

/// A literal that is not closed ends with its line.
std::size_t quotedLength(std::string_view text) {
    std::size_t end = 1;
    while (end < text.size() && text[end] != text[0] && text[end] != '\n') end += text[end] == '\\' ? 2U : 1U;
    return std::min(end + 1, text.size());
}

bool isAsciiWordPart(char byte) {
    return byte == '_' || (byte >= '0' && byte <= '9') || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

/// The length of the comment, literal or word that starts the text, or 0. Nothing inside these has a meaning here.
std::size_t opaqueLength(std::string_view text) {
    constexpr std::size_t longestDelimiter = 16;
    if (text.starts_with("//")) return lengthThrough(text, "\n", 2);
    if (text.starts_with("/*")) return lengthThrough(text, "*/", 2);
    if (text[0] == '"' || text[0] == '\'') return quotedLength(text);

    const bool isNumber = text[0] >= '0' && text[0] <= '9';
    std::size_t end = 0;
    while (end < text.size() && (isAsciiWordPart(text[end]) || (isNumber && text[end] == '\''))) ++end;
    const std::string_view word = text.substr(0, end);
    const bool isRawPrefix = word == "R" || word == "LR" || word == "uR" || word == "UR" || word == "u8R";
    if (!isRawPrefix || !text.substr(end).starts_with('"')) return end;
    const std::size_t delimiter = text.substr(end + 1, longestDelimiter + 1).find('(');
    if (delimiter == std::string_view::npos) return end;
    return lengthThrough(text, ')' + std::string(text.substr(end + 1, delimiter)) + '"', end + 1 + delimiter);
}

void copyCurlyQuoted(PlainCursor& cursor, std::string& code) {
    const std::string_view quote = cursor.plain();
    bool escaped = true;
    for (bool closed = false; !closed && !cursor.atEnd() && cursor.plain() != "\n"; cursor.advance()) {
        closed = !escaped && cursor.plain() == quote;
        escaped = !escaped && cursor.plain() == "\\";
        code += cursor.plain();
    }
}

} // namespace

std::optional<Code> readBlock(std::string_view text, std::size_t open) {
    std::string code;
    std::size_t depth = 1;
    for (PlainCursor cursor(text, open + 1); !cursor.atEnd();) {
        if (const std::size_t length = opaqueLength(cursor.rest()); length > 0) {
            code += cursor.rest().substr(0, length);
            cursor.moveTo(cursor.offset() + length);
        } else if (cursor.plain() == "\"" || cursor.plain() == "'") {
            copyCurlyQuoted(cursor, code);
        } else {
            if (cursor.plain() == "{") ++depth;
            if (cursor.plain() == "}" && --depth == 0) return Code{code, {open + 1, cursor.offset()}};
            code += cursor.plain();
            cursor.advance();
        }
    }
    return std::nullopt;
}

std::vector<CodeMark> marksIn(std::string_view code) {
    std::vector<CodeMark> marks;
    for (std::size_t offset = 0; offset < code.size();) {
        PlainCursor cursor(code, offset);
        const bool isPosition = cursor.take("@");
        const bool isValue = !isPosition && cursor.take("$") &&
                             (cursor.plain() == "$" || (cursor.code() >= U'0' && cursor.code() <= U'9'));
        if (isPosition || isValue) {
            if (!cursor.take("$")) cursor.takeWord();
            marks.push_back({offset, std::string(code.substr(offset, cursor.offset() - offset))});
            offset = cursor.offset();
        } else {
            offset += std::max<std::size_t>(opaqueLength(code.substr(offset)), 1);
        }
    }
    return marks;
}

} // namespace cibolo::parsegen
