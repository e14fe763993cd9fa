// The files that bison would write. Their paths are as the user gave them: --out-dir is not in them yet.
#pragma once

#include "parsegen/emit/yyparse/BisonCommand.hpp"
#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/read/yacc/YaccFile.hpp"
#include "support/OutputFiles.hpp"
#include "support/Source.hpp"

namespace cibolo::parsegen::yacc {

/// The parser and its headers. A table that is moved in gives up its memory before the text takes any.
OutputFiles emitCode(const YaccFile& file, ActionTable table, const Source& source, const BisonOptions& options);

/// The report and the graph, where they are asked for. The report repeats what `diagnostics` say of the conflicts.
OutputFiles emitReports(const YaccFile& file, const ActionTable& table, const Source& source,
                        const BisonOptions& options, const Limits& limits, const Diagnostics& diagnostics);

} // namespace cibolo::parsegen::yacc
