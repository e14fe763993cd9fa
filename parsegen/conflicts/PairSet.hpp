// The places that the search for an ambiguity has reached. It reaches millions, so none has memory of its own.
#pragma once

#include "parsegen/conflicts/StateSets.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace cibolo::parsegen {

/// A string of symbols that a PairSet holds.
struct SymbolString {
    std::uint32_t start = 0;
    std::uint32_t length = 0;

    bool empty() const { return length == 0; }
    SymbolString withoutFirst() const { return {start + 1, length - 1}; }
};

/// What is still to be done to one derivation.
struct Side {
    Item root;         ///< with the dot at the left edge
    SymbolString open; ///< the leaves after the dot that are not yet matched
};

struct Pair {
    StateSetId edge;
    std::array<Side, 2> sides;
    bool pastLookahead = false; ///< the conflict's terminal has been matched
};

using PairId = Index<struct PairTag>;

/// A hash table with linear probing. With std::unordered_set and a vector for each string, the search spends most of
/// its time on allocating and freeing.
class PairSet {
public:
    void reserve(std::size_t count) { pairs_.reserve(count); }

    /// Valid until the next string is made.
    std::span<const Symbol> symbols(SymbolString string) const { return {pool_.data() + string.start, string.length}; }
    /// Makes the string before + middle + after. The outer two are not from symbols().
    SymbolString join(std::span<const Symbol> before, SymbolString middle, std::span<const Symbol> after);

    /// Also starts to fetch the pair's slot from memory, which is the slowest part of inserting it.
    std::uint32_t hashAndPrefetch(const Pair& pair) const;
    /// Pairs are numbered as they come. Gives nothing if an equal one is there.
    std::optional<PairId> insert(const Pair& pair, std::uint32_t hash);
    const Pair& operator[](PairId id) const { return pairs_[id]; }

private:
    struct Slot {
        std::uint32_t hash = 0; ///< 0 in a free slot
        PairId pair;
    };

    bool areEqual(const Pair& one, const Pair& other) const;
    void growSlots();

    std::vector<Symbol> pool_;
    IndexVector<PairId, Pair> pairs_;
    std::vector<Slot> slots_ = std::vector<Slot>(64); ///< a power of two, and at most half are taken
};

} // namespace cibolo::parsegen
