#include "lexgen/flex/read/FlexCursor.hpp"

#include "lexgen/flex/read/CCode.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {

bool FlexCursor::atEndOfFileMark() const {
    const auto isLetter = [&](std::size_t ahead, char upper) { return (peek(ahead) & ~0x20) == upper; };
    return at("<<") && isLetter(2, 'E') && isLetter(3, 'O') && isLetter(4, 'F') && peek(5) == '>' && peek(6) == '>';
}

bool FlexCursor::atComment() const {
    return startsComment(text_, offset_);
}

char FlexCursor::take() {
    const char taken = peek();
    moveTo(offset_ + 1);
    return taken;
}

bool FlexCursor::take(std::string_view expected) {
    if (!at(expected)) return false;
    offset_ += expected.size();
    return true;
}

std::string_view FlexCursor::takeName() {
    const std::size_t begin = offset_;
    while (!atEnd()) {
        const unicode::Character next = unicode::decode(text_, offset_);
        const bool fits =
            offset_ == begin ? unicode::startsName(next.code) : unicode::continuesName(next.code) || next.code == '-';
        if (!fits) break;
        offset_ += next.length;
    }
    return textFrom(begin);
}

std::string_view FlexCursor::takeAnyOf(std::string_view characters) {
    const std::size_t begin = offset_;
    moveTo(text_.find_first_not_of(characters, offset_));
    return textFrom(begin);
}

void FlexCursor::skipComment() {
    const std::size_t begin = offset_;
    const std::size_t end = endOfCodeToken(text_, offset_);
    moveTo(end);
    if (end == std::string_view::npos) throw FlexFault{{begin, begin + 2}, "this comment is never closed", "add */"};
}

void FlexCursor::skipToEndOfLine() {
    moveTo(text_.find('\n', offset_));
}

Span FlexCursor::here() const {
    return {offset_, offset_ + (peek() == '\n' ? 0 : unicode::decode(text_, offset_).length)};
}

FlexFault FlexCursor::unexpected(std::string_view where, std::string fix) const {
    if (peek() == '\n') return {here(), fmt::format("unexpected end of line {}", where), std::move(fix)};
    if (std::string retyping = retypingAdvice(text_, offset_); !retyping.empty()) fix = std::move(retyping);
    return {here(), fmt::format("unexpected {} {}", describeCharacter(text_, offset_), where), std::move(fix)};
}

} // namespace cibolo::lexgen
