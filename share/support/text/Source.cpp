#include "support/text/Source.hpp"

#include "support/text/Unicode.hpp"

#include <algorithm>
#include <utility>

namespace cibolo {

Source::Source(std::string path, std::string text)
    : text_(std::move(text)), parts_{{std::move(path), 0}}, lineStarts_{0} {
    for (auto newline = text_.find('\n'); newline != std::string::npos; newline = text_.find('\n', newline + 1)) {
        addLandmarks({lineStarts_.back(), newline});
        lineStarts_.push_back(newline + 1);
    }
    addLandmarks({lineStarts_.back(), text_.size()});
}

void Source::addLandmarks(Span line) {
    constexpr std::size_t spacing = 512;
    if (line.end - line.begin < spacing) return;
    for (Landmark at{line.begin, 1}; at.offset < line.end; ++at.column) {
        if (at.column % spacing == 0) landmarks_.push_back(at);
        at.offset += unicode::decode(text_, at.offset).length;
    }
}

Source Source::join(const std::vector<Source>& files) {
    std::string text;
    std::vector<Part> parts;
    for (const Source& file : files) {
        if (!text.empty() && text.back() != '\n') text += '\n';
        parts.push_back({file.path(), text.size()});
        text += file.text();
    }
    Source joined(files.front().path(), std::move(text));
    joined.parts_ = std::move(parts);
    return joined;
}

std::size_t Source::lineIndex(std::size_t offset) const {
    const auto next = std::ranges::upper_bound(lineStarts_, offset);
    return static_cast<std::size_t>(next - lineStarts_.begin()) - 1;
}

SourceLocation Source::locate(std::size_t offset) const {
    const auto part = std::find_if(parts_.rbegin(), parts_.rend(), [&](const Part& p) { return p.begin <= offset; });
    const std::size_t line = lineIndex(offset);
    Landmark from{lineStarts_[line], 1};
    const auto next =
        std::ranges::partition_point(landmarks_, [&](const Landmark& landmark) { return landmark.offset <= offset; });
    if (next != landmarks_.begin() && next[-1].offset > from.offset) from = next[-1];
    return {part->path, line - lineIndex(part->begin) + 1, from.column + unicode::length(text({from.offset, offset}))};
}

Span Source::lineAround(std::size_t offset) const {
    const std::size_t line = lineIndex(offset);
    return {lineStarts_[line], line + 1 < lineStarts_.size() ? lineStarts_[line + 1] - 1 : text_.size()};
}

Source Source::asUtf8() const {
    std::vector<Source> files;
    for (std::size_t part = 0; part < parts_.size(); ++part) {
        const std::size_t end = part + 1 < parts_.size() ? parts_[part + 1].begin : text_.size();
        files.emplace_back(parts_[part].path, legacyToUtf8(text({parts_[part].begin, end})));
    }
    return join(files);
}

} // namespace cibolo
