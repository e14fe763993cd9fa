#include "cibolo/TextStore.hpp"

#include <algorithm>
#include <functional>

namespace cibolo::detail {

const char* TextStore::keep(std::string_view text, const Label& label) {
    constexpr std::size_t blockSize = 16 << 10;
    const std::size_t needed = sizeof label + text.size();
    if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < needed) {
        blocks_.emplace_back().reserve(std::max(needed, blockSize));
        bytes_ += blocks_.back().capacity();
    }
    std::vector<char>& block = blocks_.back();
    const auto* const labelBytes = reinterpret_cast<const char*>(&label);
    block.insert(block.end(), labelBytes, labelBytes + sizeof label);
    block.insert(block.end(), text.begin(), text.end());
    return block.data() + block.size() - text.size();
}

void TextStore::freeAllBut(std::vector<const char*> places) {
    const std::less<> before;
    std::sort(places.begin(), places.end(), before);
    const auto isUnused = [&](const std::vector<char>& block) {
        const auto place = std::lower_bound(places.begin(), places.end(), block.data(), before);
        return place == places.end() || before(block.data() + block.size(), *place);
    };
    blocks_.erase(std::remove_if(blocks_.begin(), blocks_.end() - 1, isUnused), blocks_.end() - 1);
    bytes_ = 0;
    for (const std::vector<char>& block : blocks_) bytes_ += block.capacity();
}

} // namespace cibolo::detail
