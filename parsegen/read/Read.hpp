// From text to a Grammar, whatever the notation.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/Diagnostics.hpp"
#include "support/Limits.hpp"
#include "support/Notation.hpp"
#include "support/Source.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

/// Gives nothing if it reported an error. Throws LimitExceeded. For bnf and arrow, `source` is UTF-8 (Source::asUtf8).
std::optional<Grammar> readGrammar(const Source& source, Notation notation, const Limits& limits,
                                   Diagnostics& diagnostics);

/// The warnings that reading can give.
std::vector<WarningKind> readerWarnings();

} // namespace cibolo::parsegen
