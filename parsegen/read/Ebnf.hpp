// Classic BNF, and the EBNFs of Wirth, ISO and W3C, with their mixtures.
#pragma once

#include "parsegen/read/Layout.hpp"

namespace cibolo::parsegen {

/// The grammar is usable unless an error was reported.
std::optional<Grammar> readEbnf(Reading& reading);

/// For a grammar in the arrow notation: the first bracket or repetition that is plainly EBNF's.
std::optional<Span> findPlainEbnf(const Layout& layout, const Reading& reading);

} // namespace cibolo::parsegen
