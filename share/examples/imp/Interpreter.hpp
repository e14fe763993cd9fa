#pragma once

#include "Ast.hpp"

#include <iosfwd>

/// Runs the program's statements in order. Throws ProgramError.
void interpret(const Program& program, std::ostream& out);
