// Cells of the predictive table that hold several rules.
#pragma once

#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/ll/LlTable.hpp"

#include <optional>

namespace cibolo::parsegen {

/// Input that brings a parser to the cell: start ⇒* input left γ, where each rule of the cell can lead on to the
/// cell's terminal. None if the start symbol never leads there, or only by a very long input.
std::optional<Sentence> inputBeforeCell(const LlTable& table, const ShortestStrings& shortest, NonterminalId left,
                                        const LlCell& cell);

} // namespace cibolo::parsegen
