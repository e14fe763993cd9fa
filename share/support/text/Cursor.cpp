#include "support/text/Cursor.hpp"

#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

namespace cibolo {

Cursor Cursor::overVisible(std::string_view text, std::size_t offset) {
    Cursor cursor(text, offset);
    cursor.skipsInvisible_ = true;
    cursor.moveTo(offset);
    return cursor;
}

void Cursor::moveTo(std::size_t offset) {
    do {
        offset_ = std::min(offset, text_.size());
        length_ = atEnd() ? 0 : 1;
        raw_ = atEnd() ? end : static_cast<unsigned char>(text_[offset_]);
        typed_ = rawText();
        if (raw_ >= 0x80 && !atEnd()) decodeBeyondAscii();
        offset += length_;
    } while (skipsInvisible_ && atInvisible());
}

void Cursor::decodeBeyondAscii() {
    const unicode::Character character = unicode::decode(text_, offset_);
    length_ = character.length;
    raw_ = character.valid ? character.code : unicode::decode(legacyToUtf8(rawText())).code;
    typed_ = plainEquivalent(raw_).value_or(rawText());
}

char32_t Cursor::take() {
    const char32_t taken = raw_;
    moveTo(offset_ + length_);
    return taken;
}

bool Cursor::accept(std::string_view text) {
    Cursor ahead = *this;
    for (std::string_view left = text; !left.empty(); ahead.take()) {
        if (ahead.typed_.empty() || !left.starts_with(ahead.typed_)) return false;
        left.remove_prefix(ahead.typed_.size());
    }
    ahead.sawPasted_ = sawPasted_ || !rest().starts_with(text);
    *this = ahead;
    return true;
}

void Cursor::skipBlanks() {
    while (!atLineEnd() && (atBlank() || atInvisible())) take();
}

void Cursor::skipLine() {
    moveTo(text_.find('\n', offset_));
}

std::string Cursor::takeWord() {
    std::string word;
    for (; !atEnd() && (unicode::continuesName(raw_) || atInvisible()); take()) word += typed_;
    return unicode::composed(word);
}

} // namespace cibolo
