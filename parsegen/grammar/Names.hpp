// Names by which no terminal can be taken for another symbol.
#pragma once

#include "parsegen/grammar/Grammar.hpp"

namespace cibolo::parsegen {

/// A person reads names between blanks and among marks such as `→`; a program gets each as a string of its own.
enum class Audience { Reader, Program };

/// A terminal goes by its bare name or, if that could be taken for something else, by its spelling.
IndexVector<TerminalId, std::string> distinctNames(const Grammar& grammar, Audience audience);

} // namespace cibolo::parsegen
