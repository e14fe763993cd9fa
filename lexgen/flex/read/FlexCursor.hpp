// A place in the text of a flex file, with the small steps that every part of the reader takes.
#pragma once

#include "support/text/Span.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace cibolo::lexgen {

/// Ends the reading of one declaration or rule. The reader reports it and goes on with the next.
struct FlexFault {
    Span span;
    std::string message;
    std::string fix;
};

class FlexCursor {
public:
    /// Offsets are those of `text`; reading stops at the end of `range`.
    FlexCursor(std::string_view text, Span range) : text_(text.substr(0, range.end)), offset_(range.begin) {}

    std::string_view text() const { return text_; }
    std::size_t offset() const { return offset_; }
    void moveTo(std::size_t offset) { offset_ = offset < text_.size() ? offset : text_.size(); }

    bool atEnd() const { return offset_ == text_.size(); }
    bool atLineStart() const { return offset_ == 0 || text_[offset_ - 1] == '\n'; }
    /// Past the end, the text seems to go on with newlines.
    char peek(std::size_t ahead = 0) const { return offset_ + ahead < text_.size() ? text_[offset_ + ahead] : '\n'; }
    bool atBlank(std::size_t ahead = 0) const { return peek(ahead) == ' ' || peek(ahead) == '\t'; }
    bool atWhiteSpace(std::size_t ahead = 0) const { return atBlank(ahead) || peek(ahead) == '\n'; }
    bool at(std::string_view expected) const { return text_.substr(offset_).starts_with(expected); }
    bool atComment() const;
    /// `<<EOF>>`, in either case.
    bool atEndOfFileMark() const;

    char take();
    bool take(std::string_view expected);
    /// A name as flex has them: it may hold dashes. Empty if none starts here.
    std::string_view takeName();
    std::string_view takeAnyOf(std::string_view characters);
    void skipBlanks() { takeAnyOf(" \t"); }
    /// Throws FlexFault if the comment is never closed.
    void skipComment();
    /// Stops before the newline.
    void skipToEndOfLine();

    Span from(std::size_t begin) const { return {begin, offset_}; }
    std::string_view textFrom(std::size_t begin) const { return text_.substr(begin, offset_ - begin); }
    /// The character here, however many bytes it has.
    Span here() const;
    /// "unexpected X `where`", with the fix for a pasted character, or else `fix`.
    FlexFault unexpected(std::string_view where, std::string fix = {}) const;

private:
    std::string_view text_;
    std::size_t offset_;
};

} // namespace cibolo::lexgen
