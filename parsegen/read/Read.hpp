// From text to a Grammar, in any notation but yacc's, which has a folder of its own.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"
#include "support/tool/Notation.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

/// Gives nothing if it reported an error. Throws LimitExceeded. `source` is UTF-8 (Source::asUtf8).
std::optional<Grammar> readGrammar(const Source& source, Notation notation, const Limits& limits,
                                   Diagnostics& diagnostics);

/// The warnings that reading can give.
std::vector<WarningKind> readerWarnings();

} // namespace cibolo::parsegen
