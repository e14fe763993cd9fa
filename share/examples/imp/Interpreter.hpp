#pragma once

#include "Ast.hpp"

#include <stdexcept>

struct ProgramError : std::runtime_error {
    ProgramError(cibolo::SourceSpan where, const std::string& message)
        : std::runtime_error(message), span(std::move(where)) {}

    cibolo::SourceSpan span;
};

/// Runs the program's statements in order. Throws ProgramError.
void interpret(const imp::ast::Program& program, std::ostream& out);
