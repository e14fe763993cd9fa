#include "cibolo/detail/TextStore.hpp"

#include <algorithm>
#include <functional>

namespace cibolo::detail {
namespace {

constexpr std::less<> isBefore;

} // namespace

const char* TextStore::keep(std::string_view text, const Label& label) {
    constexpr std::size_t blockSize = 16 << 10;
    const std::size_t needed = sizeof label + text.size() + 1;
    if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < needed) {
        blocks_.emplace_back().reserve(std::max(needed, blockSize));
        bytes_ += blocks_.back().capacity();
    }
    std::vector<char>& block = blocks_.back();
    const auto* const labelBytes = reinterpret_cast<const char*>(&label);
    block.insert(block.end(), labelBytes, labelBytes + sizeof label);
    block.insert(block.end(), text.begin(), text.end());
    block.push_back('\0'); // so that even an empty text points into its block
    return &block.back() - text.size();
}

std::size_t TextStore::passagesUpTo(const char* place) const {
    const auto startsByThen = [&](const Passage& passage) { return !isBefore(place, passage.text.data()); };
    return static_cast<std::size_t>(std::partition_point(passages_.begin(), passages_.end(), startsByThen) -
                                    passages_.begin());
}

const char* TextStore::keepPassage(std::string_view text, const Position& start, PositionIndex index) {
    Passage passage{std::vector<char>(text.begin(), text.end()), start, std::move(index)};
    const auto place = passages_.begin() + static_cast<std::ptrdiff_t>(passagesUpTo(passage.text.data()));
    bytes_ += text.size();
    return passages_.insert(place, std::move(passage))->text.data();
}

TextStore::Label TextStore::label(const char* place) const {
    const std::size_t count = passagesUpTo(place);
    if (count == 0) return labelOf(place);
    const auto& [text, start, index] = passages_[count - 1];
    if (!isBefore(place, text.data() + text.size())) return labelOf(place);
    const Position within = index.at({text.data(), text.size()}, static_cast<std::size_t>(place - text.data()));
    const std::uint64_t column = within.line == 1 ? start.column + within.column - 1 : within.column;
    return {{start.line + within.line - 1, column, start.offset + within.offset}};
}

void TextStore::freeAllBut(std::vector<const char*> places) {
    std::sort(places.begin(), places.end(), isBefore);
    const auto isUnused = [&](const std::vector<char>& text) {
        const auto place = std::lower_bound(places.begin(), places.end(), text.data(), isBefore);
        return place == places.end() || !isBefore(*place, text.data() + text.size());
    };
    blocks_.erase(std::remove_if(blocks_.begin(), blocks_.end(), isUnused), blocks_.end());
    passages_.erase(std::remove_if(passages_.begin(), passages_.end(),
                                   [&](const Passage& passage) { return isUnused(passage.text); }),
                    passages_.end());
    bytes_ = 0;
    for (const std::vector<char>& block : blocks_) bytes_ += block.capacity();
    for (const Passage& passage : passages_) bytes_ += passage.text.size();
}

} // namespace cibolo::detail
