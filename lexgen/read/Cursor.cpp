#include "lexgen/read/Cursor.hpp"

#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>

namespace cibolo::lexgen {
namespace {

std::optional<std::string_view> typedAs(char32_t character) {
    return character < 0x80 ? std::nullopt : plainEquivalent(character);
}

} // namespace

char32_t Cursor::raw() const {
    return atEnd() ? end : unicode::decode(text_, offset_).code;
}

char32_t Cursor::peek() const {
    const char32_t character = raw();
    const auto typed = typedAs(character);
    return typed && typed->size() == 1 ? static_cast<char32_t>(typed->front()) : character;
}

char32_t Cursor::take() {
    const unicode::Character character = unicode::decode(text_, offset_);
    offset_ += character.length;
    return character.code;
}

bool Cursor::accept(std::string_view typed) {
    const std::size_t begin = offset_;
    const std::size_t length = typed.size();
    while (!typed.empty()) {
        const std::size_t at = offset_;
        const char32_t character = take();
        const std::string_view next = typedAs(character).value_or(text_.substr(at, offset_ - at));
        if (next.empty() || !typed.starts_with(next)) {
            offset_ = begin;
            return false;
        }
        typed.remove_prefix(next.size());
    }
    sawPasted_ = sawPasted_ || offset_ - begin != length;
    return true;
}

void Cursor::skipBlanks() {
    constexpr std::u32string_view blanks = U" \t\r\f\v";
    while (blanks.find(peek()) != std::u32string_view::npos || typedAs(raw()) == "") take();
}

void Cursor::skipLine() {
    offset_ = std::min(text_.find('\n', offset_), text_.size());
}

std::string Cursor::takeWord() {
    std::string word;
    bool isAscii = true;
    while (!atEnd() && (unicode::continuesName(raw()) || typedAs(raw()) == "")) {
        const char32_t character = take();
        isAscii = isAscii && character < 0x80;
        word += typedAs(character).value_or(unicode::encode(character)); // a ligature is its letters
    }
    return isAscii ? word : unicode::composed(word);
}

} // namespace cibolo::lexgen
