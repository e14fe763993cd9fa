// Conflicts that the shape of their rules explains.
#pragma once

#include "parsegen/lr/ActionTable.hpp"

#include <string>
#include <vector>

namespace cibolo::parsegen {

/// E -> α E • against E -> E • t β, where the first rule has a terminal to take its precedence from.
bool isOperatorConflict(const Grammar& grammar, const Automaton& automaton, const Conflict& conflict);

/// A -> α B • against A -> α B • t β; or the same with the tail as a nonterminal that can be empty.
bool isOptionalTailConflict(const Grammar& grammar, const Automaton& automaton, const Conflict& conflict);

/// The terminals that these operator conflicts are between, ascending.
std::vector<TerminalId> operatorsOf(const Grammar& grammar, const std::vector<Conflict>& conflicts);

/// Declarations for the operators that have none, loosest first, as most languages order them.
std::vector<std::string> precedenceLines(const Grammar& grammar, const std::vector<TerminalId>& operators);

} // namespace cibolo::parsegen
