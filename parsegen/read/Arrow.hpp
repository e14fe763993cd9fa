// The textbook's notation: E -> E + T | T
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"

#include <optional>

namespace cibolo::parsegen {

inline constexpr WarningKind splitWordsWarning{"split-words", "symbols that are written without blanks between them"};
inline constexpr WarningKind doubtfulTerminalWarning{"doubtful-terminal",
                                                     "a terminal that looks like a nonterminal or the end marker"};

/// The grammar is usable unless an error was reported.
std::optional<Grammar> readArrow(const Source& source, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
