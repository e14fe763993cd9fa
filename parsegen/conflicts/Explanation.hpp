// Conflicts grouped by cause, as data: Report.hpp and the views put it into words.
#pragma once

#include "parsegen/conflicts/Derivation.hpp"
#include "parsegen/conflicts/Operators.hpp"
#include "parsegen/lr/ActionTable.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace cibolo::parsegen {

enum class Cause {
    MissingPrecedence, ///< operators whose grouping nothing settles
    DanglingElse,      ///< an optional tail that either of two nested rules can take
    WeakLookahead,     ///< lr0 or slr reduces on a terminal that cannot come next there
    LalrMerging,       ///< only merged states have it: ielr does not
    Ambiguity,         ///< any other string with two trees
    MoreLookahead,     ///< both actions can be right, and no ambiguity is behind it: one token is too few to choose
    Undecided,         ///< an ambiguity or a need of more lookahead: the search ran out of budget
};

/// One of the two actions that an example sets against each other.
struct Choice {
    Item item; ///< complete for a reduction or for accepting; otherwise it shifts
    /// A real derivation in which this action is right. None where the action is never right (WeakLookahead).
    std::optional<Derivation> derivation;
};

struct Counterexample {
    Choice chosen; ///< the action that wins by default
    Choice rejected;
    bool unifying = false; ///< both derivations have one root and the same leaves: the grammar is ambiguous
    /// For a unifying example: a whole sentence of terminals that has two trees, unless it is very long.
    std::optional<std::vector<TerminalId>> sentence;
};

struct ConflictGroup {
    Cause cause = Cause::Undecided;
    std::vector<Conflict> conflicts;         ///< the example is of the first
    std::optional<Counterexample> example;   ///< none once the budget is spent
    std::vector<AddedLine> linesToAdd;       ///< declarations that settle the group, in the file's notation
    std::optional<LrAlgorithm> sufficient;   ///< the weakest algorithm that does not have these conflicts
    std::optional<std::size_t> tokensNeeded; ///< for MoreLookahead: a lookahead that would do, if a short one would
};

/// The budget of the searches. Separate examples have steps of their own, so that no search for an ambiguity starves
/// them.
struct SearchSteps {
    std::size_t forExamples = 1'000'000;
    std::size_t forAmbiguities = 2'000'000;
    std::size_t forOneGroup = 250'000;
    std::size_t groupsShown = SIZE_MAX; ///< later ones get no example, and perhaps no cause
};

/// Every conflict of the table is in one group. The work is bounded, and the result the same on every machine.
std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits = {},
                                            const SearchSteps& steps = {});

} // namespace cibolo::parsegen
