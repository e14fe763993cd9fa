#pragma once

#include "parsegen/yacc/emit/Parts.hpp"
#include "support/code/OutputFile.hpp"

namespace cibolo::parsegen::yacc {

/// yyparse, and its header if one is asked for.
OutputFiles emitCParser(Parts& parts);

/// What the skeleton of yyparse needs. The class of glr.cc is a cover on that function, so it needs the same.
void describeCParser(const Parts& parts, TemplateValues& values);

/// The parser class, and those of its headers that are asked for.
OutputFiles emitCppParser(Parts& parts);

} // namespace cibolo::parsegen::yacc
