// Tells a file's notation from its content, since course files are all called .txt. It is shared so that each tool
// can also recognise a file meant for the other.
#pragma once

#include "support/text/Source.hpp"

#include <optional>
#include <string_view>

namespace cibolo {

enum class Notation { Cim, Sets, Definitions, Flex, Bnf, Arrow, Ebnf, Yacc };
enum class Tool { Lexgen, Parsegen };

std::string_view nameOf(Notation notation);
std::string_view nameOf(Tool tool);
Tool toolFor(Notation notation);

std::vector<Notation> notationsOf(Tool tool);

/// Where the content leaves doubt, the answer is a notation of `tool`, so that its reader can say what is wrong.
Notation guessNotation(const Source& source, Tool tool);

/// `requested` if given, else the guess. Throws NotASpecification for a file meant for another tool.
Notation chooseNotation(const Source& source, Tool tool, std::optional<Notation> requested);

} // namespace cibolo
