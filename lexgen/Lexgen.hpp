// lexgen as a library.
#pragma once

#include "lexgen/flex/read/FlexOptions.hpp"
#include "lexgen/spec/CharSet.hpp"
#include "support/tool/CommonOptions.hpp"
#include "support/tool/Response.hpp"

namespace cibolo::lexgen {

struct Options : CommonOptions {
    Alphabet alphabet = Alphabet::Unicode; ///< --bytes
    bool strict = false;
    bool filters = false;
    FlexOptions flex;
    std::optional<std::string> flexFlag; ///< one that was given, and that only a flex file can use
};

/// Throws UsageError.
Options readOptions(const Invocation& invocation);

/// All that lexgen does. It opens no file, starts no process and prints nothing.
Response respond(Request<Options> request);

} // namespace cibolo::lexgen
