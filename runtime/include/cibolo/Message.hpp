// Messages that show their line of the source, with a caret below the text at fault.
#pragma once

#include "SyntaxError.hpp"

#include <iosfwd>

namespace cibolo {

/// `source` is the whole text of the span's file, as the scanner was given it.
///
///     sum.imp:2:7: error: 'y' has no value
///         2 | print y + 1;
///           |       ^
void printMessage(std::ostream& out, std::string_view source, const SourceSpan& span, std::string_view message,
                  std::string_view severity = "error");

/// The same, with the repair on a line of its own.
void printMessage(std::ostream& out, std::string_view source, const SyntaxError& error);

namespace detail {

/// A line of text in three parts, each fit to print.
struct Excerpt {
    std::string before;
    std::string marked;
    std::string after;

    /// The numbered line, and below it what comes before the caret.
    std::string upToCaret(std::uint64_t lineNumber) const;
    /// "^~~~"
    std::string caret() const;
};

using MakePrintable = std::string (*)(std::string_view);
/// A tab becomes a blank, and a control character or a stray byte a question mark.
std::string harmless(std::string_view text);

/// Marks the bytes from `begin` to `end` of one line. Far from `begin`, "..." takes the place of the text.
Excerpt excerptOf(std::string_view line, std::size_t begin, std::size_t end, MakePrintable printable = harmless);

/// "  fix: insert ';'" and a newline, or nothing.
std::string remedyLine(const SyntaxError& error);

} // namespace detail
} // namespace cibolo
