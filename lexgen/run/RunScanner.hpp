// --run: tries a scanner with the runtime's engine, which is the one that generated code uses.
#pragma once

#include "cibolo/detail/ScanProgram.hpp"
#include "lexgen/automaton/Dfa.hpp"
#include "support/tool/CommonOptions.hpp"

namespace cibolo::lexgen {

/// Lists the tokens of `in`, or filters it, writing as it goes. Throws ScanError if it cannot read, and IoError if it
/// cannot write.
detail::ScanOutcome runScanner(const Spec& spec, const Automata& automata, OutputFormat format, bool filters,
                               std::istream& in, std::ostream& out, const detail::ErrorSink& report);

} // namespace cibolo::lexgen
