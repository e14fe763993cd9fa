#include "cibolo/Message.hpp"

#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <ostream>

namespace cibolo {
namespace detail {

std::string Excerpt::upToCaret(std::uint64_t lineNumber) const {
    constexpr std::size_t gutterWidth = 5;
    std::string gutter = std::to_string(lineNumber);
    if (gutter.size() < gutterWidth) gutter.insert(0, gutterWidth - gutter.size(), ' ');
    return gutter + " | " + before + marked + after + '\n' + std::string(gutter.size(), ' ') + " | " +
           std::string(utf8::width(before), ' ');
}

std::string Excerpt::caret() const {
    return '^' + std::string(std::max<std::size_t>(utf8::width(marked), 1) - 1, '~');
}

std::string harmless(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const utf8::Sequence sequence = utf8::firstSequence(text);
        const bool isPlain = sequence.validity == utf8::Validity::Valid && static_cast<unsigned char>(text[0]) >= ' ';
        const std::string_view standIn = text[0] == '\t' ? " " : "?";
        shown += isPlain ? text.substr(0, sequence.length) : standIn;
        text.remove_prefix(sequence.length);
    }
    return shown;
}

Excerpt excerptOf(std::string_view line, std::size_t begin, std::size_t end, MakePrintable printable) {
    // In bytes, on each side: a line of a megabyte must make no message of a megabyte.
    constexpr std::size_t reach = 160;
    begin = std::min(begin, line.size());
    const std::size_t first = begin > reach ? utf8::characterStart(line, begin - reach) : 0;
    const std::size_t last = utf8::characterStart(line, std::min(begin + reach, line.size()));
    end = std::clamp(end, begin, last);
    return {(first > 0 ? "..." : "") + printable(line.substr(first, begin - first)),
            printable(line.substr(begin, end - begin)),
            printable(line.substr(end, last - end)) + (last < line.size() ? "..." : "")};
}

std::string remedyLine(const SyntaxError& error) {
    const std::string remedy = error.remedy();
    if (remedy.empty()) return {};
    return (error.outcome == SyntaxError::Outcome::Repaired ? "  fix: " : "  note: ") + remedy + '\n';
}

} // namespace detail

void printMessage(std::ostream& out, std::string_view source, const SourceSpan& span, std::string_view message,
                  std::string_view severity) {
    out << span << ": " << severity << ": " << message << '\n';
    const auto begin = static_cast<std::size_t>(span.begin.offset);
    if (begin > source.size()) return; // not the span's file

    std::size_t start = source.substr(0, begin).rfind('\n') + 1;
    const std::string_view mark = detail::utf8::byteOrderMark;
    if (start == 0 && begin >= mark.size() && source.substr(0, mark.size()) == mark) start = mark.size();
    std::string_view line = source.substr(start, source.find('\n', begin) - start);
    if (!line.empty() && line.back() == '\r') line.remove_suffix(1);
    if (line.empty()) return;

    const auto end = static_cast<std::size_t>(std::max(span.begin.offset, span.end.offset));
    const detail::Excerpt excerpt = detail::excerptOf(line, begin - start, end - start);
    out << excerpt.upToCaret(span.begin.line) << excerpt.caret() << '\n';
}

void printMessage(std::ostream& out, std::string_view source, const SyntaxError& error) {
    printMessage(out, source, error.span(), error.message());
    out << detail::remedyLine(error);
}

} // namespace cibolo
