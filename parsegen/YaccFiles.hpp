// What parsegen writes for a yacc file.
#pragma once

#include "Options.hpp"

#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/read/yacc/YaccFile.hpp"
#include "support/Diagnostics.hpp"
#include "support/OutputFiles.hpp"
#include "support/Source.hpp"

namespace cibolo::parsegen {

/// Once there are errors, that is only the report and the graph: they are how a wrong %expect is looked into.
OutputFiles yaccFiles(const yacc::YaccFile& file, ActionTable table, const Source& source, const Options& options,
                      Diagnostics& diagnostics);

} // namespace cibolo::parsegen
