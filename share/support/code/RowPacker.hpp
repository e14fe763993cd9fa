// Packs a sparse table by row displacement (Tarjan and Yao, "Storing a sparse table").
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace cibolo {

struct RowEntry {
    std::uint32_t column = 0;
    std::int32_t value = 0;

    bool operator==(const RowEntry&) const = default;
};

/// By ascending column.
using SparseRow = std::vector<RowEntry>;

std::size_t hashOf(const SparseRow& row);

/// Row r has an entry in column c exactly if check[base[r] + c] == c, and it is values[base[r] + c]. That index is in
/// range for every row and column. Equal rows, empty ones too, share a base; no others do.
struct PackedRows {
    std::vector<std::uint32_t> base;
    std::vector<std::int32_t> values; ///< 0 in a free place
    std::vector<std::uint32_t> check; ///< the number of columns in a free place

    std::optional<std::int32_t> at(std::size_t row, std::uint32_t column) const {
        const std::size_t place = base[row] + column;
        return check[place] == column ? std::optional(values[place]) : std::nullopt;
    }
};

PackedRows packRows(const std::vector<SparseRow>& rows, std::size_t columnCount);

} // namespace cibolo
