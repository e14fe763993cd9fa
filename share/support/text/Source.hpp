#pragma once

#include "support/text/Span.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

/// A place in a file as people name it. Lines and columns count from 1, columns in characters.
struct SourceLocation {
    std::string_view path;
    std::size_t line = 1;
    std::size_t column = 1;
};

/// The text of a specification, and the way from a byte offset to a file, line and column.
class Source {
public:
    Source(std::string path, std::string text);

    /// Several files read as one, each still named in locations.
    static Source join(const std::vector<Source>& files);

    /// The path as the user gave it (of the first file, if joined).
    const std::string& path() const { return parts_.front().path; }
    /// The same without its folders.
    std::string fileName() const { return path().substr(path().rfind('/') + 1); }
    std::string_view text() const { return text_; }
    std::string_view text(Span span) const { return text().substr(span.begin, span.end - span.begin); }

    SourceLocation locate(std::size_t offset) const;
    /// The line that holds `offset`, without its newline.
    Span lineAround(std::size_t offset) const;

    /// The same file with any Windows-1252 bytes decoded: for every notation but flex and yacc, which keep bytes.
    Source asUtf8() const;

private:
    struct Part {
        std::string path;
        std::size_t begin;
    };

    /// A place in a long line whose column is known, so that no column is counted from far away.
    struct Landmark {
        std::size_t offset;
        std::size_t column;
    };

    void addLandmarks(Span line);
    /// From 0, over the whole text.
    std::size_t lineIndex(std::size_t offset) const;

    std::string text_;
    std::vector<Part> parts_;
    std::vector<std::size_t> lineStarts_;
    std::vector<Landmark> landmarks_;
};

} // namespace cibolo
