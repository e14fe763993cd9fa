// What `$` and `@` mean in users' code, and bison's checks of them.
#pragma once

#include "parsegen/yacc/read/Draft.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen::yacc {

/// One for each symbol of the right side, of which only the mid-rule symbols have one; then the rule's own.
using RuleActions = std::vector<std::optional<ActionCode>>;

/// These note in Draft::usage what the code relies on, and a mid-rule symbol `$@1` that has a value becomes `@1`.
RuleActions resolveActions(const DraftRule& rule, Draft& draft);
/// For a %destructor, a %printer or an %initial-action, which have only `$$` and `@$`.
ActionCode resolveOwnReferences(Span code, Draft& draft);

} // namespace cibolo::parsegen::yacc
