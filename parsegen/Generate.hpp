// --generate
#pragma once

#include "parsegen/ll/LlTable.hpp"
#include "parsegen/lr/ActionTable.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo::parsegen {

/// Prints a sentence a line, as --run reads them. Those that the table rejects, through %nonassoc or a conflict, are
/// passed over, unless that leaves next to nothing of the language: then all are printed, after a warning.
void printSentences(const Grammar& grammar, const ActionTable& table, std::size_t count, std::uint64_t seed);
void printSentences(const Grammar& written, const LlTable& table, std::size_t count, std::uint64_t seed);

} // namespace cibolo::parsegen
