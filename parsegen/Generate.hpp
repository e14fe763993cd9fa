// --generate
#pragma once

#include "parsegen/lr/ActionTable.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo::parsegen {

/// Prints a sentence a line, as --run reads them. Those that the table rejects, through %nonassoc or a conflict, are
/// passed over; there may be no table.
void printSentences(const Grammar& grammar, const ActionTable* table, std::size_t count, std::uint64_t seed);

} // namespace cibolo::parsegen
