// A large scanner's table, made small. Most states of a keyword differ from an identifier's in one transition.
#pragma once

#include "lexgen/tables/PackedTables.hpp"
#include "support/code/RowPacker.hpp"

namespace cibolo::lexgen {

using TemplateId = Index<struct TemplateTag>;

/// The next state for each class of bytes.
using WholeRow = std::vector<std::uint32_t>;

/// The textbook's default, base, next and check, but a default is a whole row. So a step never loops.
struct CompressedRows {
    IndexVector<TemplateId, WholeRow> templates; ///< at most 256
    IndexVector<PackedId, TemplateId> templateOf;
    PackedRows differences; ///< of each state's row from its template

    std::size_t cellCount() const;
};

CompressedRows compressRows(const PackedTables& tables);

} // namespace cibolo::lexgen
