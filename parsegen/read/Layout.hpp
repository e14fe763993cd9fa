// Finds the rules among the titles, numbers, headers and comments of an arrow or ebnf file.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/tool/Notation.hpp"
#include "support/tool/RuleHead.hpp"

namespace cibolo::parsegen {

struct Layout {
    /// Each is a rule with the lines that go on with it, or a declaration such as `%left + -`.
    std::vector<Span> statements;
    RuleSign sign = RuleSign::Arrow; ///< the one that the file's rules have
};

/// Blanks out all that is no statement, fills the reading's Header, and says which lines were passed over.
Layout findStatements(Reading& reading, Notation notation);

} // namespace cibolo::parsegen
