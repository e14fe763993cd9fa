// TokenConstants.hpp, SymbolConstants.hpp, Parser.hpp and Parser.cpp.
#pragma once

#include "parsegen/ll/LlTable.hpp"
#include "parsegen/lr/ActionTable.hpp"
#include "support/CommonOptions.hpp"
#include "support/OutputFiles.hpp"
#include "support/Source.hpp"

namespace cibolo::parsegen {

/// Of the options it follows --out-dir, --namespace, --main and --copy-runtime.
OutputFiles emitParser(const Grammar& grammar, const ActionTable& table, const Source& source,
                       const CommonOptions& options);
OutputFiles emitParser(const Grammar& written, const LlTable& table, const Source& source,
                       const CommonOptions& options);

} // namespace cibolo::parsegen
