// The two uses of a finished automaton: C++ that scans, and scanning at once.
#pragma once

#include "cibolo/ScanProgram.hpp"
#include "lexgen/automaton/Dfa.hpp"
#include "support/CommonOptions.hpp"
#include "support/Failure.hpp"
#include "support/OutputFiles.hpp"

#include <iosfwd>
#include <optional>
#include <string>

namespace cibolo::lexgen {

/// What --run and a generated main do with their input.
enum class ScanTask { List, Filter };

/// Scanner.hpp and Scanner.cpp, in options.outDir. A generated main does `task` unless it is told otherwise.
OutputFiles emitScanner(const Spec& spec, const Automata& automata, const std::string& specPath,
                        const CommonOptions& options, ScanTask task);

/// Scans with the runtime's engine, writing to `out` as it goes. It reads the file options.run, unless `bytes` has
/// all of that already. Throws IoError.
detail::ScanOutcome runScanner(const Spec& spec, const Automata& automata, const CommonOptions& options, ScanTask task,
                               const std::optional<std::string>& bytes, std::ostream& out);

} // namespace cibolo::lexgen
