// From text to Spec, in any notation but flex's, which has a folder of its own.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"
#include "support/tool/Notation.hpp"

namespace cibolo::lexgen {

struct ReadOptions {
    Limits limits;
    Alphabet alphabet = Alphabet::Unicode; ///< --bytes
    bool strict = false;                   ///< --strict: cim as it was in 1988
    bool needsScanner = true;              ///< false for --check and a course's tables, which bear an undefined set
};

/// Reads cim, sets or definitions, from UTF-8 text.
/// Reports every error in the file; if there is one, the Spec is not to be used. Throws LimitExceeded.
Spec readSpec(const Source& source, Notation notation, const ReadOptions& options, Diagnostics& diagnostics);

} // namespace cibolo::lexgen
