// What goes into a SyntaxError, and the order in which errors are given.
#pragma once

#include "Recogniser.hpp"

namespace cibolo::detail {

NamedTerminal namedTerminal(const ParseTables& tables, TerminalNumber terminal);

SyntaxError errorAt(SourceSpan span, SyntaxError::Kind kind = SyntaxError::Kind::UnexpectedToken,
                    std::string explanation = {});

/// Fills in `expected` and `expectedPhrases`.
void listExpected(SyntaxError& error, Recogniser& recogniser, StackId stack);

/// If the scanner has complained of the very token that the parser rejects, the two become one error.
void explainByScanner(SyntaxError& error, std::vector<LexicalError>& lexicalErrors);

/// By position within each file. The files keep the order of their first errors.
void sortErrors(std::vector<SyntaxError>& errors);

} // namespace cibolo::detail
