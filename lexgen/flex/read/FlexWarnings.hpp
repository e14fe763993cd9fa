// The warnings that only a flex file can get.
#pragma once

#include "support/diagnostics/Diagnostics.hpp"

#include <array>

namespace cibolo::lexgen::warnings {

inline constexpr WarningKind splitCharacter{"split-character", "a UTF-8 character taken as bytes, in flex"};
inline constexpr WarningKind caseRange{"case-range", "a class that is unclear when case is ignored, in flex"};
inline constexpr WarningKind detachedAction{"detached-action", "an action below its pattern's line, in flex"};
inline constexpr WarningKind codeAsDefinition{"code-as-definition", "C that is read as a definition, in flex"};
inline constexpr WarningKind ineffective{"ineffective", "a declaration that changes nothing, in flex"};

inline constexpr std::array ofFlex{splitCharacter, caseRange, detachedAction, codeAsDefinition, ineffective};

} // namespace cibolo::lexgen::warnings
