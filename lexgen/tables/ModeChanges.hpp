// What can be known of a scanner's modes before it runs.
#pragma once

#include "lexgen/spec/Spec.hpp"

#include <map>

namespace cibolo::lexgen {

/// What follows a token of a rule that pushes or pops.
struct ModeChange {
    ModeId next;           ///< certain if it is folded, and otherwise the likeliest
    bool isFolded = false; ///< whether the table goes on in that mode, with no stop
};

/// A mode that is only ever opened on top of one other is *folded*: the table enters and leaves it without the stack,
/// since a pop can lead to only one place. Strings and comments that do not nest are such modes.
struct ModeChanges {
    explicit ModeChanges(const Spec& spec);

    IndexVector<ModeId, bool> isFolded;
    std::map<RuleId, ModeChange> ofRule;
};

} // namespace cibolo::lexgen
