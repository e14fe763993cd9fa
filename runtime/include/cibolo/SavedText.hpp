// Undoes the ways in which editors save text. A scanner itself takes its bytes as they are.
#pragma once

#include "detail/StreamReader.hpp"
#include "detail/WideText.hpp"

#include <streambuf>
#include <string>

namespace cibolo {
/// Reads a stream as clean UTF-8: UTF-16, UTF-32 and Windows-1252 are decoded; a byte-order mark and a trailing Ctrl-Z
/// go; CRLF becomes LF, and so does CR unless text follows an LF. A line is passed on as soon as it has arrived.
/// Once a mark or a character has shown the text to be UTF-8, a stray byte is damage, and is left for the scanner.
class SavedText : public std::streambuf {
public:
    enum class Cleaning {
        Full,
        WideOnly,     ///< decodes UTF-16 and UTF-32, and changes nothing else
        KeepDoubtful, ///< leaves alone what a pattern may hold on purpose: a lone CR, and a byte that is not UTF-8
    };

    explicit SavedText(std::istream& source, Cleaning cleaning = Cleaning::Full)
        : reader_(source), cleaning_(cleaning) {}

    /// What the text was decoded from, once its first byte has been asked for.
    const std::optional<detail::WideEncoding>& wideEncoding() const { return wide_; }
    /// The bytes after the last whole unit of that encoding.
    const std::string& strayEnd() const { return strayEnd_; }

protected:
    int_type underflow() override;

private:
    void readPiece();
    void decodeIfWide();
    void lookForLineFeeds();
    std::size_t settledLength() const;
    void clean(std::string_view text);

    detail::StreamReader reader_;
    Cleaning cleaning_;
    std::optional<detail::WideEncoding> wide_;
    std::string pending_;
    std::string ready_;
    std::string strayEnd_;
    bool sampled_ = false;
    bool begun_ = false;
    bool keepsStrayBytes_ = cleaning_ == Cleaning::KeepDoubtful;
    bool ended_ = false;
    bool passedLineFeed_ = false;
    bool keepsLoneReturns_ = cleaning_ == Cleaning::KeepDoubtful;
};

/// All of a text, as SavedText gives it.
std::string cleanText(const std::string& bytes);

namespace detail {
/// All that is left in a stream. Throws ScanError if it cannot be read.
std::string readAll(std::istream& stream);
/// UTF-8 for text that may be Windows-1252: each byte that is not part of valid UTF-8 is read in that code page.
std::string legacyToUtf8(std::string_view text);
} // namespace detail

/// The bytes of a file, or of standard input for "-". Throws std::runtime_error.
std::string readInput(const std::string& path);

} // namespace cibolo
