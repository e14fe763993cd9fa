// What flex would write: a scanner in C, or a C++ scanner class.
#pragma once

#include "lexgen/automaton/Dfa.hpp"
#include "lexgen/flex/read/FlexFile.hpp"
#include "support/code/OutputFile.hpp"
#include "support/text/Source.hpp"

#include <string>

namespace cibolo::lexgen {

/// The scanner, and the header and backing-up report if the options ask for them. Relative paths start at `outDir`.
OutputFiles emitYylex(const Source& source, const FlexFile& file, const Automata& automata, const std::string& outDir);

/// What -p and -v tell the user, on standard error. Empty without them.
std::string flexRemarks(const Source& source, const FlexFile& file, const Automata& automata);

} // namespace cibolo::lexgen
