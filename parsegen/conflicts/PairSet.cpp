#include "parsegen/conflicts/PairSet.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace cibolo::parsegen {

SymbolString PairSet::join(std::span<const Symbol> before, SymbolString middle, std::span<const Symbol> after) {
    if (before.empty() && after.empty()) return middle;
    const std::size_t start = pool_.size();
    for (const Symbol symbol : before) pool_.push_back(symbol);
    for (std::size_t place = middle.start; place < middle.start + middle.length; ++place) pool_.push_back(pool_[place]);
    for (const Symbol symbol : after) pool_.push_back(symbol);
    return {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(pool_.size() - start)};
}

std::optional<PairId> PairSet::insert(const Pair& pair, std::uint32_t hash) {
    if (2 * pairs_.size() >= slots_.size()) growSlots();
    const std::size_t mask = slots_.size() - 1;
    std::size_t place = hash & mask;
    for (; slots_[place].hash != 0; place = (place + 1) & mask)
        if (slots_[place].hash == hash && areEqual(pairs_[slots_[place].pair], pair)) return std::nullopt;
    slots_[place] = {hash, pairs_.add(pair)};
    return slots_[place].pair;
}

std::uint32_t PairSet::hashAndPrefetch(const Pair& pair) const {
    std::uint64_t hash = pair.edge.value();
    const auto mix = [&](std::uint64_t number) { hash = (hash + number) * 0x9E3779B97F4A7C15U; };
    for (const Side& side : pair.sides) {
        mix(side.root.rule.value());
        mix(side.root.dot);
        for (const Symbol symbol : symbols(side.open)) mix(std::bit_cast<std::uint32_t>(symbol));
    }
    const std::uint32_t neverZero = static_cast<std::uint32_t>(hash >> 32U) | 1U << 31U;
    __builtin_prefetch(&slots_[neverZero & (slots_.size() - 1)]);
    return neverZero;
}

bool PairSet::areEqual(const Pair& one, const Pair& other) const {
    const auto isSameSide = [&](const Side& left, const Side& right) {
        return left.root == right.root && std::ranges::equal(symbols(left.open), symbols(right.open));
    };
    return one.edge == other.edge && one.pastLookahead == other.pastLookahead &&
           std::ranges::equal(one.sides, other.sides, isSameSide);
}

void PairSet::growSlots() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
    const std::size_t mask = slots_.size() - 1;
    for (const Slot slot : old) {
        if (slot.hash == 0) continue;
        std::size_t place = slot.hash & mask;
        while (slots_[place].hash != 0) place = (place + 1) & mask;
        slots_[place] = slot;
    }
}

} // namespace cibolo::parsegen
