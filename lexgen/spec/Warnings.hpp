// The warnings about a specification that -W can name.
#pragma once

#include "support/diagnostics/Diagnostics.hpp"

#include <array>

namespace cibolo::lexgen::warnings {

inline constexpr WarningKind hiddenRule{"hidden-rule", "a rule that can never match"};
inline constexpr WarningKind emptyMatch{"empty-match", "a rule that matches the empty string"};
inline constexpr WarningKind unused{"unused", "a class, fragment or table that nothing uses"};
inline constexpr WarningKind modeNotEntered{"mode-not-entered", "a mode that nothing enters"};
inline constexpr WarningKind modeNotLeft{"mode-not-left", "a mode that nothing leaves"};
inline constexpr WarningKind uncoveredInput{"uncovered-input", "input that no rule matches", false};
inline constexpr WarningKind precedence{"precedence", "'.' beside '|' without parentheses, in cim"};
inline constexpr WarningKind reversedRange{"reversed-range", "a range that runs backwards, in sets"};
inline constexpr WarningKind undefinedSet{"undefined-set", "an undefined set, where no scanner is needed"};
inline constexpr WarningKind repeatedNumber{"repeated-number", "one number for two things, in sets"};
inline constexpr WarningKind pastedCharacter{"pasted-character",
                                             "a word processor's character inside a class or a string"};
inline constexpr WarningKind unknownEscape{"unknown-escape", "a backslash in a cim string that starts no escape"};
inline constexpr WarningKind lazyRepetition{"lazy-repetition", "*? or +?, which take as much as they can here"};
inline constexpr WarningKind openMode{"open-mode", "input to --run that ends inside a mode"};

inline constexpr std::array all{hiddenRule,      emptyMatch,    unused,         modeNotEntered, modeNotLeft,
                                uncoveredInput,  precedence,    reversedRange,  undefinedSet,   repeatedNumber,
                                pastedCharacter, unknownEscape, lazyRepetition, openMode};

} // namespace cibolo::lexgen::warnings
