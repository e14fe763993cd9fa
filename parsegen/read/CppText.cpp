#include "parsegen/read/CppText.hpp"

#include "support/text/CTokens.hpp"
#include "support/text/Cursor.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// The length of the comment, literal or word that starts the text, or 0. Nothing inside these has a meaning here.
std::size_t opaqueLength(std::string_view text) {
    const std::size_t length = std::min(endOfCToken(text, 0), text.size());
    return length > 1 || text[0] == '"' || text[0] == '\'' ? length : 0;
}

void copyCurlyQuoted(Cursor& cursor, std::string& code) {
    const std::string_view quote = cursor.typed();
    bool escaped = true;
    for (bool closed = false; !closed && !cursor.atLineEnd(); cursor.take()) {
        closed = !escaped && cursor.typed() == quote;
        escaped = !escaped && cursor.typed() == "\\";
        code += cursor.typed();
    }
}

} // namespace

std::optional<Code> readBlock(std::string_view text, std::size_t open) {
    std::string code;
    std::size_t depth = 1;
    for (Cursor cursor = Cursor::overVisible(text, open + 1); !cursor.atEnd();) {
        if (const std::size_t length = opaqueLength(cursor.rest()); length > 0) {
            code += cursor.rest().substr(0, length);
            cursor.moveTo(cursor.offset() + length);
        } else if (cursor.typed() == "\"" || cursor.typed() == "'") {
            copyCurlyQuoted(cursor, code);
        } else {
            if (cursor.typed() == "{") ++depth;
            if (cursor.typed() == "}" && --depth == 0) return Code{code, {open + 1, cursor.offset()}};
            code += cursor.typed();
            cursor.take();
        }
    }
    return std::nullopt;
}

std::vector<CodeMark> marksIn(std::string_view code) {
    std::vector<CodeMark> marks;
    for (std::size_t offset = 0; offset < code.size();) {
        Cursor cursor = Cursor::overVisible(code, offset);
        const bool isPosition = cursor.accept("@");
        if (isPosition) cursor.accept("@");
        const bool isValue = !isPosition && cursor.accept("$") && (cursor.typed() == "$" || isDigit(cursor.peek()));
        if (isPosition || isValue) {
            if (!cursor.accept("$")) cursor.takeWord();
            marks.push_back({offset, std::string(code.substr(offset, cursor.offset() - offset))});
            offset = cursor.offset();
        } else {
            offset += std::max<std::size_t>(opaqueLength(code.substr(offset)), 1);
        }
    }
    return marks;
}

} // namespace cibolo::parsegen
