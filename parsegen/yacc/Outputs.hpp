// The files that bison would write.
#pragma once

#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/yacc/BisonCommand.hpp"
#include "parsegen/yacc/read/YaccFile.hpp"
#include "support/code/OutputFile.hpp"
#include "support/text/Source.hpp"
#include "support/tool/Request.hpp"

namespace cibolo::parsegen::yacc {

/// The parser, its headers, and the reports that are asked for. Once there are errors it gives only the reports, which
/// are how a wrong %expect is looked into. A table that is moved in gives up its memory before the text takes any.
OutputFiles emitFiles(const YaccFile& file, ActionTable table, const Source& source, const CommonOptions& common,
                      const BisonOptions& options, const DrawGraph& draw, Diagnostics& diagnostics);

} // namespace cibolo::parsegen::yacc
