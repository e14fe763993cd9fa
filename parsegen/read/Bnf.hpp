// The main notation: Expr ::= Expr <PLUS> Term | Term ;
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"

#include <optional>

namespace cibolo::parsegen {

/// The grammar is usable unless an error was reported.
std::optional<Grammar> readBnf(const Source& source, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
