// The nondeterministic automaton that courses teach. Scanners are built without it.
#pragma once

#include "lexgen/automaton/SyntaxTree.hpp"

#include <optional>
#include <vector>

namespace cibolo::lexgen {

using NfaStateId = Index<struct NfaStateTag>;

struct NfaState {
    std::optional<SymbolId> symbol; ///< what its one edge reads; none where its edges are ε
    std::vector<NfaStateId> targets;
    std::optional<RuleId> accepted;
    RuleId rule;               ///< the rule that `symbol` is a part of
    bool orEndOfInput = false; ///< the end of the input can stand for `symbol`
};

struct Nfa {
    IndexVector<NfaStateId, NfaState> states;
    std::vector<NfaStateId> starts; ///< as StateTable::starts
};

/// Thompson, "Regular expression search algorithm" (1968), drawn and numbered as in Aho, Lam, Sethi and Ullman,
/// section 3.7.4. Where a start has several rules, a state of its own leads to each.
Nfa buildNfa(const SyntaxTree& tree);

} // namespace cibolo::lexgen
