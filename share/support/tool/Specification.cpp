#include "support/tool/Specification.hpp"

#include "cibolo/SavedText.hpp"
#include "support/diagnostics/Failure.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

namespace cibolo {
namespace {

/// Whether the text stops between double quotes or brackets.
bool endsInsideLiteral(std::string_view text) {
    return std::ranges::count(text, '"') % 2 == 1 || std::ranges::count(text, '[') > std::ranges::count(text, ']');
}

/// A CR may also be a character of a pattern, so the commoner of CR and LF is taken for the line end.
/// The last LFs do not count: many tools add one to a file, whatever its line ends are.
bool endsLinesWithReturns(std::string_view text) {
    const std::string_view body = text.substr(0, text.find_last_not_of('\n') + 1);
    const auto returns = std::ranges::count(body, '\r');
    if (returns == 1 && body.size() < text.size() && endsInsideLiteral(body.substr(0, body.find('\r')))) return false;
    return returns > std::ranges::count(body, '\n');
}

/// A stray control character may be meant, in a pattern; a share of them is not.
bool looksBinary(std::string_view text) {
    text = text.substr(0, 4096);
    const auto isControl = [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < ' '); };
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(text, isControl));
    return controls > 2 && controls * 32 > text.size();
}

Source openFile(const SavedFile& file, const Limits& limits) {
    const auto refuse = [&](const std::string& reason) { throw NotASpecification(file.path + ' ' + reason); };
    const std::string& bytes = file.bytes;
    if (bytes.size() > limits.fileSize)
        refuse("is larger than " + std::to_string(limits.fileSize) + " bytes; raise the limit with --max-file-size");
    if (bytes.starts_with("{\\rtf") || bytes.starts_with("%PDF-") || bytes.starts_with("PK\x03\x04"))
        refuse("is a document or an archive; save its text as plain text");
    if (const auto wide = detail::detectWideEncoding(bytes); wide && !detail::wideToUtf8(bytes, *wide))
        refuse("seems to be UTF-" + std::to_string(8 * wide->unitSize) + ", but is damaged; save it again, as UTF-8");
    std::string text = normaliseText(bytes);
    if (looksBinary(text)) refuse("is a binary file, not a specification");
    if (text.find_first_not_of(" \t\r\n\f") == std::string::npos) refuse("is empty");
    return {file.path, std::move(text)};
}

} // namespace

std::string normaliseText(const std::string& bytes) {
    std::istringstream saved(bytes);
    SavedText cleaned(saved, SavedText::Cleaning::KeepDoubtful);
    std::istream stream(&cleaned);
    std::string text = detail::readAll(stream);
    if (endsLinesWithReturns(text)) std::ranges::replace(text, '\r', '\n');
    return text;
}

Source openSpecification(std::vector<SavedFile> files, const Limits& limits) {
    std::vector<Source> sources;
    for (SavedFile& file : files) sources.push_back(openFile(std::exchange(file, {}), limits));
    return sources.size() == 1 ? std::move(sources.front()) : Source::join(sources);
}

} // namespace cibolo
