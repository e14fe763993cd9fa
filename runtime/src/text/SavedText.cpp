#include "cibolo/SavedText.hpp"

#include "cibolo/ScanError.hpp"
#include "cibolo/detail/InputFile.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>

namespace cibolo {
namespace {

/// A Ctrl-Z with nothing but line ends after it marks the end of the text.
std::string_view beforeEndMark(std::string_view text) {
    return text.substr(0, text.find('\x1A', text.find_last_not_of("\r\n\x1A") + 1));
}

/// The first CR that is not part of a CRLF, or may not be.
std::size_t firstLoneReturn(std::string_view text) {
    for (std::size_t place = text.find('\r'); place != std::string_view::npos;) {
        const std::size_t after = text.find_first_not_of('\r', place);
        if (after == std::string_view::npos || text[after] != '\n') return place;
        place = text.find('\r', after);
    }
    return std::string_view::npos;
}

/// The start of the text that needs no cleaning: ASCII, with no CR.
std::string_view plainRun(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size() && detail::utf8::isAscii(text[length]) && text[length] != '\r') ++length;
    return text.substr(0, length);
}

/// Appends what one read gives, and tells whether that was anything.
bool appendPiece(detail::StreamReader& reader, std::string& text) {
    constexpr std::size_t pieceSize = std::size_t{64} << 10U;
    const std::size_t before = text.size();
    text.resize(before + pieceSize);
    text.resize(before + reader.read(&text[before], pieceSize));
    return text.size() > before;
}

/// The character for a byte above 127.
char32_t fromWindows1252(char byte) {
    // Bytes 0x80 to 0x9F. The five that have no meaning keep the one that Latin-1 gives them, as all later bytes do.
    constexpr char16_t irregular[] = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                      0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,
                                      0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                      0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    const char32_t code = static_cast<unsigned char>(byte);
    return code < 0xA0 ? irregular[code - 0x80] : code;
}

} // namespace

std::string detail::legacyToUtf8(std::string_view text) {
    std::string decoded;
    decoded.reserve(text.size());
    while (!text.empty()) {
        const utf8::Sequence sequence = utf8::firstSequence(text);
        if (sequence.validity == utf8::Validity::Valid)
            decoded += text.substr(0, sequence.length);
        else
            utf8::append(decoded, fromWindows1252(text[0]));
        text.remove_prefix(sequence.length);
    }
    return decoded;
}

void SavedText::readPiece() {
    ended_ = !appendPiece(reader_, pending_);
    if (ended_ && reader_.failed()) throw std::ios::failure("the input cannot be read");
}

/// Wide text is decoded whole, since only its end can show that it is not wide after all.
void SavedText::decodeIfWide() {
    constexpr std::string_view signs("\0\xFE\xFF", 3);
    while (!ended_ && pending_.size() < 4 && pending_.find_first_of(signs) != std::string::npos) readPiece();
    const std::optional<detail::WideEncoding> encoding = detail::detectWideEncoding(pending_);
    if (!encoding) return;
    while (!ended_) readPiece();
    const auto decode = cleaning_ == Cleaning::WideOnly ? detail::wideToUtf8 : detail::savedWideToUtf8;
    if (std::optional<std::string> text = decode(pending_, *encoding)) {
        strayEnd_ = detail::strayEnd(pending_, *encoding);
        pending_ = std::move(*text);
        wide_ = encoding;
    }
}

/// A last LF does not count: many tools add one to a file, whatever its line ends are.
void SavedText::lookForLineFeeds() {
    const std::size_t lineFeed = passedLineFeed_ ? 0 : pending_.find('\n');
    keepsLoneReturns_ = keepsLoneReturns_ || pending_.find_first_not_of("\r\n\x1A", lineFeed) != std::string::npos;
}

/// How much of the pending text means the same whatever follows.
std::size_t SavedText::settledLength() const {
    constexpr std::size_t longestWaitForLineFeed = std::size_t{1} << 20U;
    const std::string_view text = pending_;
    std::size_t length = beforeEndMark(text).size();
    if (ended_) return length;
    if (!keepsLoneReturns_ && text.size() < longestWaitForLineFeed) length = std::min(length, firstLoneReturn(text));
    while (length > 0 && text[length - 1] == '\r') --length;
    for (std::size_t back = 1; back <= 3 && back <= length; ++back)
        if (detail::utf8::firstSequence(text.substr(length - back)).validity == detail::utf8::Validity::Unfinished)
            return length - back;
    return length;
}

void SavedText::clean(std::string_view text) {
    using detail::utf8::byteOrderMark;
    while (!begun_ && text.substr(0, byteOrderMark.size()) == byteOrderMark) {
        text.remove_prefix(byteOrderMark.size());
        keepsStrayBytes_ = true;
    }
    begun_ = begun_ || !text.empty();
    while (!text.empty()) {
        if (const std::size_t returns = std::min(text.find_first_not_of('\r'), text.size()); returns > 0) {
            text.remove_prefix(returns);
            if (text.substr(0, 1) != "\n") ready_.append(returns, keepsLoneReturns_ ? '\r' : '\n');
            continue;
        }
        if (const std::string_view run = plainRun(text); !run.empty()) {
            passedLineFeed_ = passedLineFeed_ || run.find('\n') != std::string_view::npos;
            ready_ += run;
            text.remove_prefix(run.size());
            continue;
        }
        const std::size_t length = detail::utf8::firstSequence(text).length;
        keepsStrayBytes_ = keepsStrayBytes_ || length > 1; // the text has shown itself to be UTF-8
        if (keepsStrayBytes_)
            ready_ += text.substr(0, length);
        else
            detail::utf8::append(ready_, fromWindows1252(text[0]));
        text.remove_prefix(length);
    }
}

SavedText::int_type SavedText::underflow() {
    ready_.clear();
    while (ready_.empty() && !ended_) {
        readPiece();
        if (!sampled_) decodeIfWide();
        sampled_ = true;
        if (cleaning_ == Cleaning::WideOnly) {
            ready_.swap(pending_);
        } else {
            lookForLineFeeds();
            const std::size_t length = settledLength();
            clean(std::string_view(pending_).substr(0, length));
            pending_.erase(0, length);
        }
    }
    setg(ready_.data(), ready_.data(), ready_.data() + ready_.size());
    return ready_.empty() ? traits_type::eof() : traits_type::to_int_type(ready_[0]);
}

std::string cleanText(const std::string& bytes) {
    std::istringstream source(bytes);
    SavedText text(source);
    return {std::istreambuf_iterator<char>(&text), std::istreambuf_iterator<char>()};
}

std::string detail::readAll(std::istream& stream) {
    StreamReader reader(stream);
    std::string bytes;
    while (appendPiece(reader, bytes)) continue;
    if (reader.failed()) throw ScanError(ScanError::Reason::ReadFailed, {});
    return bytes;
}

std::string readInput(const std::string& path) {
    detail::InputFile file(path);
    try {
        return detail::readAll(file.stream());
    } catch (const ScanError&) {
        throw file.failure();
    }
}

} // namespace cibolo
