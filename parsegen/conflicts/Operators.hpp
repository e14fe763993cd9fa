// Conflicts that the shape of their rules explains.
#pragma once

#include "parsegen/lr/ActionTable.hpp"

#include <string>
#include <vector>

namespace cibolo::parsegen {

/// E -> α E • against E -> E • t β, where the first rule has a terminal to take its precedence from.
bool isOperatorConflict(const Grammar& grammar, const Automaton& automaton, const Conflict& conflict);

/// A -> α B • against A -> α B • t β; or the same with the tail, or α B, as a nonterminal of its own.
bool isOptionalTailConflict(const Grammar& grammar, const Automaton& automaton, const Conflict& conflict);

/// The terminals that these operator conflicts are between, ascending.
std::vector<TerminalId> operatorsOf(const Grammar& grammar, const std::vector<Conflict>& conflicts);

/// Text to add to a grammar's declarations, and where.
struct AddedLine {
    enum class Place { Anywhere, Before, After, Within };

    std::string text; ///< a whole declaration or, to go within another, only its operators
    Place place = Place::Anywhere;
    std::string neighbour; ///< a symbol of the declaration that the place is beside
};

/// Declarations for the operators that have none, loosest first, as most languages order them.
std::vector<AddedLine> precedenceLines(const Grammar& grammar, const std::vector<TerminalId>& operators);

} // namespace cibolo::parsegen
