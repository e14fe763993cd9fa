// The C++ scanner.
#pragma once

#include "lexgen/automaton/Dfa.hpp"
#include "support/code/OutputFile.hpp"
#include "support/tool/CommonOptions.hpp"

namespace cibolo::lexgen {

/// Scanner.hpp and Scanner.cpp. `dfa` is the plain table, which goes in a comment above the packed one.
/// `filters` says whether a generated main filters its input by default, or lists its tokens.
OutputFiles emitScanner(const Spec& spec, const Automata& automata, const Source& source, std::string_view dfa,
                        const CommonOptions& options, bool filters);

} // namespace cibolo::lexgen
