// The predictive table, M in the textbooks.
#pragma once

#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/ll/Transformation.hpp"
#include "support/diagnostics/Diagnostics.hpp"

#include <vector>

namespace cibolo::parsegen {

struct Prediction {
    enum class Reason {
        First,  ///< the terminal can start the right side
        Follow, ///< the right side is nullable, and the terminal can follow the left side
    };

    RuleId rule;
    Reason reason = Reason::First;
};

struct LlCell {
    TerminalId terminal;
    std::vector<Prediction> predictions; ///< the winner first: FIRST before FOLLOW, then the earlier rule
};

/// Rules and nonterminals are those of `transformed.grammar`.
struct LlTable {
    TransformedGrammar transformed;
    FirstFollow sets;
    IndexVector<NonterminalId, std::vector<LlCell>> rows; ///< the cells that are not empty, by terminal

    const Grammar& grammar() const { return transformed.grammar; }
    /// The number of cells with more than one rule.
    std::size_t conflictCount() const;
};

/// Substitutes in the textbook's order, unless only the reverse order gives a table without conflicts.
LlTable buildLlTable(const Grammar& written, Steps steps = Steps::Omit, const Limits& limits = {});

inline constexpr WarningKind llConflictWarning{"conflicts-ll", "cells of the LL(1) table that hold several rules"};

/// A warning with an example for each set of rules that share cells, unless %expect gives the number of those cells.
void reportLlConflicts(const LlTable& table, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
