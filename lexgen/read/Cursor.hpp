// A place in UTF-8 text that may have been pasted from a word processor.
#pragma once

#include "support/text/Span.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace cibolo::lexgen {

class Cursor {
public:
    /// What raw() and peek() give at the end of the text.
    static constexpr char32_t end = 0xFFFFFFFF;

    explicit Cursor(std::string_view text) : text_(text) {}

    std::size_t offset() const { return offset_; }
    void moveTo(std::size_t offset) { offset_ = offset; }
    Span spanFrom(std::size_t begin) const { return {begin, offset_}; }
    std::string_view rest() const { return text_.substr(offset_); }
    bool atEnd() const { return offset_ == text_.size(); }
    bool atLineEnd() const { return atEnd() || text_[offset_] == '\n'; }

    /// The next character as it stands in the file.
    char32_t raw() const;
    /// The next character as it was typed: a straight quote for a curly one, and so on.
    char32_t peek() const;
    /// Moves past one character, and gives it as it stands.
    char32_t take();
    /// Moves past this ASCII text if it comes next, typed or pasted.
    bool accept(std::string_view typed);

    /// Moves past blanks and invisible characters, within the line.
    void skipBlanks();
    void skipLine();
    /// Moves past letters of any script, digits and underscores, and gives them in composed form.
    std::string takeWord();

    /// Whether a pasted character has been read as syntax, which makes others in the file suspect.
    bool sawPasted() const { return sawPasted_; }

private:
    std::string_view text_;
    std::size_t offset_ = 0;
    bool sawPasted_ = false;
};

constexpr bool isDigit(char32_t character) {
    return character >= '0' && character <= '9';
}

} // namespace cibolo::lexgen
