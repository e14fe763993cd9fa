#pragma once

#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace cibolo::parsegen {

/// Moves through text a character at a time, and sees a pasted character as what was typed.
class PlainCursor {
public:
    explicit PlainCursor(std::string_view text, std::size_t offset = 0) : text_(text) { moveTo(offset); }

    std::size_t offset() const { return offset_; }
    bool atEnd() const { return offset_ == text_.size(); }
    /// The character as the file has it, and as it was typed. Both are empty at the end.
    std::string_view raw() const { return raw_; }
    std::string_view plain() const { return plain_; }
    char32_t code() const { return unicode::decode(plain_).code; }
    bool atBlank() const {
        return plain_.size() == 1 && (plain_[0] == ' ' || (plain_[0] >= '\t' && plain_[0] <= '\r'));
    }
    /// The file's own text from here on.
    std::string_view rest() const { return text_.substr(offset_); }

    void advance() { moveTo(offset_ + raw_.size()); }

    /// Passes over invisible characters.
    void moveTo(std::size_t offset) {
        offset_ = offset;
        raw_ = {};
        do {
            offset_ += raw_.size();
            const unicode::Character character = unicode::decode(text_, offset_);
            raw_ = text_.substr(offset_, character.length);
            plain_ = character.code < 0x80 ? raw_ : plainEquivalent(character.code).value_or(raw_);
        } while (plain_.empty() && !atEnd());
    }

    /// Passes over `expected`, if that comes next.
    bool take(std::string_view expected) {
        PlainCursor ahead = *this;
        for (; !expected.empty(); ahead.advance()) {
            if (ahead.atEnd() || !expected.starts_with(ahead.plain_)) return false;
            expected.remove_prefix(ahead.plain_.size());
        }
        *this = ahead;
        return true;
    }

    /// Passes over letters, digits and underscores.
    std::string takeWord() {
        std::string word;
        for (; !atEnd() && unicode::continuesName(code()); advance()) word += plain_;
        return unicode::composed(word);
    }

private:
    std::string_view text_;
    std::size_t offset_ = 0;
    std::string_view raw_;
    std::string_view plain_;
};

} // namespace cibolo::parsegen
