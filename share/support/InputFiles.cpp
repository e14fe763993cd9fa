#include "support/InputFiles.hpp"

#include "cibolo/SavedText.hpp"
#include "support/Encoding.hpp"
#include "support/Failure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

namespace cibolo {
namespace {

[[noreturn]] void failToRead(const std::string& path) {
    const char* reason = errno == EISDIR ? "it is a directory, not a file" : std::strerror(errno);
    throw IoError(fmt::format("cannot read {}: {}", displayPath(path), reason));
}

/// A stray control character may be meant, in a pattern; a share of them is not.
bool looksBinary(std::string_view text) {
    text = text.substr(0, 4096);
    const auto isControl = [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < ' '); };
    const auto controls = static_cast<std::size_t>(std::count_if(text.begin(), text.end(), isControl));
    return controls > 2 && controls * 32 > text.size();
}

} // namespace

std::string displayPath(const std::string& path) {
    return path == "-" ? "<stdin>" : path;
}

std::string readBytes(const std::string& path, std::size_t stopAfter) {
    const auto closeUnlessStdin = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
                                                               closeUnlessStdin);
    if (!file) failToRead(path);
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    while (bytes.size() <= stopAfter && std::feof(file.get()) == 0) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
        if (std::ferror(file.get()) != 0) failToRead(path);
    }
    return bytes;
}

std::string readText(const std::string& path) {
    return cleanText(readBytes(path));
}

Source readSource(const std::string& path, const Limits& limits) {
    const std::string name = displayPath(path);
    std::string text = readBytes(path, limits.fileSize);
    if (text.size() > limits.fileSize)
        throw NotASpecification(
            fmt::format("{} is larger than {} bytes; raise the limit with --max-file-size", name, limits.fileSize));
    if (text.starts_with("{\\rtf") || text.starts_with("%PDF-") || text.starts_with("PK\x03\x04"))
        throw NotASpecification(fmt::format("{} is a document or an archive; save its text as plain text", name));
    if (const auto wide = detail::detectWideEncoding(text); wide && !detail::wideToUtf8(text, *wide))
        throw NotASpecification(
            fmt::format("{} seems to be UTF-{}, but is damaged; save it again, as UTF-8", name, 8 * wide->unitSize));
    text = normaliseText(std::move(text));
    if (looksBinary(text)) throw NotASpecification(fmt::format("{} is a binary file, not a specification", name));
    if (text.find_first_not_of(" \t\r\n\f") == std::string::npos)
        throw NotASpecification(fmt::format("{} is empty", name));
    return {name, std::move(text)};
}

} // namespace cibolo
