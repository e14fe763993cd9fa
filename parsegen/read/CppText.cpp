#include "parsegen/read/CppText.hpp"

#include "parsegen/read/PlainCursor.hpp"
#include "support/text/CTokens.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// The length of the comment, literal or word that starts the text, or 0. Nothing inside these has a meaning here.
std::size_t opaqueLength(std::string_view text) {
    const std::size_t length = std::min(endOfCToken(text, 0), text.size());
    return length > 1 || text[0] == '"' || text[0] == '\'' ? length : 0;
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
