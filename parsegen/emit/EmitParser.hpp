// The C++ parser: TokenConstants.hpp, SymbolConstants.hpp, Parser.hpp and Parser.cpp.
#pragma once

#include "parsegen/tables/PackedTables.hpp"
#include "support/code/OutputFile.hpp"
#include "support/tool/CommonOptions.hpp"

namespace cibolo::parsegen {

/// `grid` is the plain table, which goes in a comment above the packed one.
OutputFiles emitParser(const GrammarWithTable& parser, const Source& source, std::string_view grid,
                       const CommonOptions& options);

} // namespace cibolo::parsegen
