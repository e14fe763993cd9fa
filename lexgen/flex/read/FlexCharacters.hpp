// The parts of a flex pattern that stand for one byte: characters, escapes and classes. Faults are thrown as FlexFault.
#pragma once

#include "lexgen/flex/read/FlexCursor.hpp"
#include "lexgen/spec/CharSet.hpp"
#include "support/diagnostics/Diagnostics.hpp"

namespace cibolo::lexgen {

enum class LetterCase { Exact, Ignored };

/// A byte as written, or an escape.
char32_t readFlexByte(FlexCursor& cursor);

/// The byte, and its other case if it is an ASCII letter and case is ignored.
CharSet withCases(char32_t byte, LetterCase letterCase);

/// `[...]`, with any `{-}[...]` and `{+}[...]` that follow.
CharSet readFlexClass(FlexCursor& cursor, LetterCase letterCase, Diagnostics& diagnostics);

} // namespace cibolo::lexgen
