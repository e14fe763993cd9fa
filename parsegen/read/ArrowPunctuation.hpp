// Marks in an arrow grammar that are no symbols: a `.` after every rule, a rule's number, an ellipsis.
#pragma once

#include "parsegen/read/ArrowWords.hpp"

namespace cibolo::parsegen {

/// Removes a mark or a number that ends every rule, and the probabilities of alternatives.
void dropRuleEnds(std::vector<ArrowRule>& rules, Reading& reading);

/// Writes out `a | b | ... | z`.
void fillRanges(ArrowRule& rule, Reading& reading);

/// Finds the bars that are terminals. A file that gives each alternative a line has no other use for them.
void decideBars(std::vector<ArrowRule>& rules, Reading& reading);

/// Warns of an arrow that may start a second rule on one line, and of `' '`, which may be two terminals.
void reportDoubtfulWords(const std::vector<ArrowRule>& rules, Reading& reading);

} // namespace cibolo::parsegen
