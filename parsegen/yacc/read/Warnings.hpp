// Bison's warning categories, but for those of conflicts, which every notation shares.
#pragma once

#include "support/diagnostics/Diagnostics.hpp"

namespace cibolo::parsegen::yacc {

inline constexpr WarningKind otherWarning{"other", "yacc files: whatever has no name of its own"};
inline constexpr WarningKind deprecatedWarning{"deprecated", "yacc files: an older spelling"};
inline constexpr WarningKind emptyRuleWarning{"empty-rule", "yacc files: an empty rule without %empty", false};
inline constexpr WarningKind midruleValuesWarning{"midrule-values", "yacc files: a mid-rule value unset or unused",
                                                  false};
inline constexpr WarningKind precedenceWarning{"precedence", "yacc files: precedence that settles nothing", false};
inline constexpr WarningKind danglingAliasWarning{"dangling-alias", "yacc files: a string that is no token's alias",
                                                  false};
inline constexpr WarningKind examplesWarning{"counterexamples", "as bison or yacc: conflicts in full; also cex", false};
inline constexpr WarningKind posixWarning{"yacc", "yacc files: what POSIX yacc does not have", false};

/// For what bison would not warn of: it must not fail a build that passes with bison.
constexpr WarningKind neverAnError(WarningKind kind) {
    kind.canBeError = false;
    return kind;
}

} // namespace cibolo::parsegen::yacc
