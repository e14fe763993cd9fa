#include "support/diagnostics/DiagnosticText.hpp"

#include "cibolo/Message.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cibolo {
namespace {

/// Nobody reads further, and a file of junk has an error at every byte.
constexpr std::size_t mostMessagesShown = 1'000;

enum class Ink { Bold = 1, Red = 31, Green = 32, Magenta = 35, Cyan = 36 };

bool isError(const Diagnostic& diagnostic) {
    return diagnostic.severity == Severity::Error;
}

/// Valid UTF-8 with nothing that would move a terminal's cursor.
std::string printable(std::string_view text) {
    std::string result;
    for (const char byte : legacyToUtf8(text)) {
        if (byte == '\t')
            result += "    ";
        else if (byte != '\n' && static_cast<unsigned char>(byte) < ' ')
            result += unicode::encode(U'␀' + static_cast<unsigned char>(byte));
        else
            result += byte;
    }
    return result;
}

class DiagnosticWriter {
public:
    DiagnosticWriter(const Source& source, Colour colour) : source_(source), colour_(colour) {}

    std::string write(const Diagnostic& diagnostic) const {
        std::string message = diagnostic.message;
        if (!diagnostic.manualCode.empty()) message += fmt::format(" [{}]", diagnostic.manualCode);
        if (!diagnostic.warningName.empty())
            message += fmt::format(" [-W{}{}]", isError(diagnostic) ? "error=" : "", diagnostic.warningName);
        const std::string label = isError(diagnostic) ? paint(Ink::Red, "error:") : paint(Ink::Magenta, "warning:");
        std::string text = located(diagnostic.span, label, message);
        for (const Diagnostic::Note& note : diagnostic.notes)
            text += note.span ? located(note.span, paint(Ink::Cyan, "note:"), note.message, note.quotesSource)
                              : remark(Ink::Cyan, "note:", note.message);
        if (!diagnostic.fixText.empty()) text += remark(Ink::Green, "fix:", diagnostic.fixText);
        return text;
    }

private:
    std::string paint(Ink ink, std::string_view text) const {
        if (colour_ == Colour::Off) return std::string(text);
        return fmt::format("\033[1;{}m{}\033[0m", static_cast<int>(ink), text);
    }

    std::string located(std::optional<Span> span, std::string_view label, std::string_view message,
                        bool quotesSource = true) const {
        if (!span) return fmt::format("{} {} {}\n", paint(Ink::Bold, source_.path() + ':'), label, printable(message));
        const std::size_t begin = std::min(span->begin, source_.text().size());
        const SourceLocation at = source_.locate(begin);
        return fmt::format("{} {} {}\n{}", paint(Ink::Bold, fmt::format("{}:{}:{}:", at.path, at.line, at.column)),
                           label, printable(message), quotesSource ? excerpt({begin, span->end}, at.line) : "");
    }

    std::string remark(Ink ink, std::string_view label, std::string_view message) const {
        std::string text = fmt::format("  {} ", paint(ink, label));
        for (const char byte : printable(message)) {
            text += byte;
            if (byte == '\n') text.append(label.size() + 3, ' ');
        }
        return text + '\n';
    }

    std::string excerpt(Span span, std::size_t lineNumber) const {
        const Span line = source_.lineAround(span.begin);
        const std::size_t end = std::max(span.begin, span.end);
        const detail::Excerpt parts =
            detail::excerptOf(source_.text(line), span.begin - line.begin, end - line.begin, printable);
        return parts.upToCaret(lineNumber) + paint(Ink::Green, parts.caret()) + '\n';
    }

    const Source& source_;
    Colour colour_;
};

} // namespace

std::string renderDiagnostics(const Diagnostics& diagnostics, const Source& source, Colour colour) {
    // Errors are counted first, so that no number of warnings can hide them.
    const auto errors = static_cast<std::size_t>(std::ranges::count_if(diagnostics.all(), isError));
    std::size_t errorsLeft = std::min(errors, mostMessagesShown);
    std::size_t warningsLeft = mostMessagesShown - errorsLeft;
    std::vector<const Diagnostic*> ordered;
    for (const Diagnostic& diagnostic : diagnostics.all()) {
        std::size_t& left = isError(diagnostic) ? errorsLeft : warningsLeft;
        if (left == 0) continue;
        --left;
        ordered.push_back(&diagnostic);
    }
    const auto place = [](const Diagnostic* diagnostic) { return diagnostic->span ? diagnostic->span->begin + 1 : 0; };
    std::ranges::stable_sort(ordered, [&](auto* a, auto* b) { return place(a) < place(b); });

    const DiagnosticWriter writer(source, colour);
    std::string text;
    std::set<std::string> said;
    for (const Diagnostic* diagnostic : ordered) {
        const std::string message = writer.write(*diagnostic);
        if (said.insert(message).second) text += message;
    }
    if (const std::size_t rest = diagnostics.all().size() - ordered.size(); rest > 0)
        text += fmt::format("{}: note: {} more messages are not shown\n", source.path(), rest);
    return text;
}

} // namespace cibolo
