#include "support/code/RowPacker.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <unordered_map>

namespace cibolo {
namespace {

/// A set of places without an upper bound, read 64 at a time.
class PlaceSet {
public:
    void insert(std::size_t place) {
        if (place / 64 + 1 >= words_.size()) words_.resize(place / 32 + 2);
        words_[place / 64] |= std::uint64_t{1} << (place % 64);
    }

    /// Bit i says whether `first` + i is in the set.
    std::uint64_t window(std::size_t first) const {
        const std::size_t word = first / 64;
        if (word + 1 >= words_.size()) return 0;
        return (words_[word] >> (first % 64)) | ((words_[word + 1] << 1U) << (63 - first % 64));
    }

private:
    std::vector<std::uint64_t> words_;
};

/// First fit, trying 64 bases at once.
class RowPlacer {
public:
    explicit RowPlacer(std::size_t columnCount) : reach_(2 * columnCount + 4096) {}

    std::size_t place(const SparseRow& row) {
        // Rows come longest first. One that is as long as the one before seldom fits far behind it.
        std::size_t base = row.size() == lastLength_ ? lastBase_ - std::min(lastBase_, reach_) : 0;
        while (blockedBases(row, base) == allBlocked) base += 64;
        base += static_cast<std::size_t>(std::countr_one(blockedBases(row, base)));
        bases_.insert(base);
        for (const RowEntry& entry : row) taken_.insert(base + entry.column);
        lastLength_ = row.size();
        lastBase_ = base;
        return base;
    }

private:
    static constexpr std::uint64_t allBlocked = ~std::uint64_t{0};

    std::uint64_t blockedBases(const SparseRow& row, std::size_t first) const {
        std::uint64_t blocked = bases_.window(first);
        for (auto entry = row.begin(); entry != row.end() && blocked != allBlocked; ++entry)
            blocked |= taken_.window(first + entry->column);
        return blocked;
    }

    PlaceSet taken_;
    PlaceSet bases_;
    std::size_t reach_;
    std::size_t lastLength_ = 0;
    std::size_t lastBase_ = 0;
};

struct RowContents {
    std::size_t operator()(const SparseRow* row) const { return hashOf(*row); }
    bool operator()(const SparseRow* left, const SparseRow* right) const { return *left == *right; }
};

} // namespace

std::size_t hashOf(const SparseRow& row) {
    std::size_t hash = 0;
    for (const RowEntry& entry : row)
        hash = hash * 1'000'003 + ((std::size_t{entry.column} << 16U) ^ static_cast<std::size_t>(entry.value));
    return hash;
}

PackedRows packRows(const std::vector<SparseRow>& rows, std::size_t columnCount) {
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, [&](std::size_t left, std::size_t right) { return rows[left].size() > rows[right].size(); });

    PackedRows packed;
    packed.base.resize(rows.size());
    RowPlacer placer(columnCount);
    std::unordered_map<const SparseRow*, std::uint32_t, RowContents, RowContents> baseOf(rows.size());
    for (const std::size_t row : order) {
        const auto [known, isNew] = baseOf.try_emplace(&rows[row]);
        if (isNew) {
            const std::size_t base = placer.place(rows[row]);
            known->second = static_cast<std::uint32_t>(base);
            const std::size_t size = std::max(packed.values.size(), base + columnCount);
            packed.values.resize(size);
            packed.check.resize(size, static_cast<std::uint32_t>(columnCount));
            for (const RowEntry& entry : rows[row]) {
                packed.values[base + entry.column] = entry.value;
                packed.check[base + entry.column] = entry.column;
            }
        }
        packed.base[row] = known->second;
    }
    return packed;
}

} // namespace cibolo
