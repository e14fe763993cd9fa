// A place in text that may have been pasted from a word processor. Each character can be seen in two ways: *raw*, as
// the file has it, and as it was *typed*: a straight quote for a curly one, `->` for an arrow.
#pragma once

#include "support/text/Span.hpp"

#include <string>
#include <string_view>

namespace cibolo {

class Cursor {
public:
    /// What raw() and peek() give at the end of the text.
    static constexpr char32_t end = 0xFFFFFFFF;

    /// It stops at invisible characters too, since a string or a class may mean them.
    explicit Cursor(std::string_view text, std::size_t offset = 0) : text_(text) { moveTo(offset); }
    /// A cursor that passes over invisible characters, as if they were not there.
    static Cursor overVisible(std::string_view text, std::size_t offset = 0);

    std::size_t offset() const { return offset_; }
    Span spanFrom(std::size_t begin) const { return {begin, offset_}; }
    std::string_view rest() const { return text_.substr(offset_); }
    bool atEnd() const { return offset_ == text_.size(); }
    bool atLineEnd() const { return atEnd() || raw_ == '\n'; }
    /// A line end is a blank here.
    bool atBlank() const { return peek() == ' ' || (raw_ >= '\t' && raw_ <= '\r'); }
    bool atInvisible() const { return typed_.empty() && !atEnd(); }
    /// Whether this ASCII text comes next, typed or pasted.
    bool at(std::string_view text) const { return Cursor(*this).accept(text); }

    /// The next character. A byte that is not UTF-8 is read as Windows-1252.
    char32_t raw() const { return raw_; }
    std::string_view rawText() const { return text_.substr(offset_, length_); }
    std::string_view typed() const { return typed_; }
    /// The next character as it was typed, if that was one character, and otherwise raw.
    char32_t peek() const { return typed_.size() == 1 && typed_[0] != rawText()[0] ? char32_t(typed_[0]) : raw_; }

    void moveTo(std::size_t offset);
    /// Moves past one character, and gives it raw.
    char32_t take();
    /// Moves past this ASCII text if it comes next, typed or pasted.
    bool accept(std::string_view text);
    /// Moves past blanks and invisible characters, within the line.
    void skipBlanks();
    void skipLine();
    /// Moves past letters of any script, digits and underscores, and gives them in composed form.
    std::string takeWord();

    /// Whether a pasted character has been read as syntax, which makes others in the file suspect.
    bool sawPasted() const { return sawPasted_; }

private:
    void decodeBeyondAscii();

    std::string_view text_;
    std::size_t offset_ = 0;
    std::size_t length_ = 0; ///< of the next character, in bytes
    char32_t raw_ = end;
    std::string_view typed_;
    bool skipsInvisible_ = false;
    bool sawPasted_ = false;
};

constexpr bool isDigit(char32_t character) {
    return character >= '0' && character <= '9';
}

constexpr bool startsWithDigit(std::string_view text) {
    return !text.empty() && isDigit(static_cast<unsigned char>(text[0]));
}

} // namespace cibolo
