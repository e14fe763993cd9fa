// From text to a Grammar, in any notation but yacc's, which has a folder of its own.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/text/Source.hpp"
#include "support/tool/Notation.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

/// A file that can be read as bnf is bnf, whatever it looks like. Throws NotASpecification if it has no rule at all.
Notation confirmGuess(Notation guess, const Source& saved, const Limits& limits);

/// Gives nothing if it reported an error. Throws LimitExceeded. `source` is UTF-8 (Source::asUtf8).
std::optional<Grammar> readGrammar(const Source& source, Notation notation, const Limits& limits,
                                   Diagnostics& diagnostics, const ReadOptions& options = {});

/// The warnings that reading can give.
std::vector<WarningKind> readerWarnings();

} // namespace cibolo::parsegen
