// parsegen's main notation: Expr ::= Expr "+" <NUMBER> ;
#pragma once

#include "parsegen/read/BnfTokens.hpp"

namespace cibolo::parsegen {

/// The grammar is usable unless an error was reported. There is none if a fault has lost a part of it.
std::optional<Grammar> readBnf(std::vector<BnfToken> tokens, const Limits& limits, Diagnostics& diagnostics);

/// `emptyWords` stand for the empty string, as do those that %epsilon names.
std::optional<Grammar> readBnf(std::string_view text, std::vector<std::string> emptyWords, const Limits& limits,
                               Diagnostics& diagnostics);

} // namespace cibolo::parsegen
