#pragma once

#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/yacc/read/YaccFile.hpp"
#include "support/diagnostics/Diagnostics.hpp"

#include <optional>

namespace cibolo::parsegen::yacc {

/// Bison's table: its state numbers, and the algorithm of lr.type unless one is `chosen`.
TableOptions tableOptions(const Settings& settings, std::optional<LrAlgorithm> chosen);

/// Reports what only a yacc file's table can have wrong: conflicts that need GLR, and precedence that settles nothing.
void checkTable(const YaccFile& file, const ActionTable& table, Diagnostics& diagnostics);

} // namespace cibolo::parsegen::yacc
