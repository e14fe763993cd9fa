// The structs of Ast.hpp.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/code/Template.hpp"

namespace cibolo::parsegen {

/// For a grammar that has %ast.
void describeAst(const Grammar& written, TemplateValues& values);

} // namespace cibolo::parsegen
