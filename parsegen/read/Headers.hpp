// The lines that list a grammar's start symbol, terminals and nonterminals, in several human languages.
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

enum class Section { Start, Terminals, Nonterminals, Rules };

/// `Terminales =`, `[终结符]`, `%start`, `VN:` and their like.
struct Heading {
    Section section;
    std::size_t end;    ///< where its values start
    bool isAbbreviated; ///< `S =` might be a rule with the wrong sign
};

std::optional<Heading> headingOf(std::string_view text, Span line);

/// Notes the symbols that `values` lists in the reading's Header.
void noteSection(Section section, Span values, Reading& reading);

} // namespace cibolo::parsegen
