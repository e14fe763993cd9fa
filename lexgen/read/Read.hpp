// From text to Spec, in any notation.
#pragma once

#include "lexgen/spec/Spec.hpp"
#include "support/Diagnostics.hpp"
#include "support/Limits.hpp"
#include "support/Notation.hpp"
#include "support/Source.hpp"

namespace cibolo::lexgen {

struct ReadOptions {
    Limits limits;
    Alphabet alphabet = Alphabet::Unicode; ///< --bytes; a flex file is always of bytes
    bool strict = false;                   ///< --strict: cim as it was in 1988
    bool needsScanner = true;              ///< false for --check and a course's tables, which bear an undefined set
};

/// The text that readSpec takes, and that its spans point into: UTF-8, except that a flex file keeps its bytes.
Source decodedFor(Notation notation, const Source& source);

/// Reports every error in the file; if there is one, the Spec is not to be used. Throws LimitExceeded.
Spec readSpec(const Source& source, Notation notation, const ReadOptions& options, Diagnostics& diagnostics);

} // namespace cibolo::lexgen
