// Reads the notation of flex 2.6.
#pragma once

#include "lexgen/flex/read/FlexFile.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"

namespace cibolo::lexgen {

/// `given` holds the command line's options, which the file's own override. The result has every option settled.
/// Reports every error in the file; if there is one, the result is not to be used. Throws LimitExceeded.
FlexFile readFlex(const Source& source, FlexOptions given, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::lexgen
