#pragma once

#include "parsegen/yacc/read/YaccFile.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"

#include <vector>

namespace cibolo::parsegen::yacc {

/// The result is usable unless there are errors. `commandLine` holds what -D, -o, -t and their like define.
YaccFile readYacc(const Source& source, const std::vector<Definition>& commandLine, const Limits& limits,
                  Diagnostics& diagnostics);

} // namespace cibolo::parsegen::yacc
