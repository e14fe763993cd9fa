// Symbols that take no part in any sentence, or in endlessly many derivations of one.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"

#include <vector>

namespace cibolo::parsegen {

inline constexpr WarningKind unreachableWarning{"unreachable", "a nonterminal that the start symbol never leads to"};
inline constexpr WarningKind cycleWarning{"cycle", "in a view: a nonterminal that derives itself"};
inline constexpr WarningKind unproductiveWarning{"unproductive", "in a view: a nonterminal that derives no sentence"};

struct Usefulness {
    IndexVector<NonterminalId, bool> productive; ///< derives a string of terminals
    IndexVector<NonterminalId, bool> useful;     ///< takes part in deriving a sentence
    IndexVector<RuleId, bool> usefulRules;
};

Usefulness findUseful(const Grammar& grammar);

/// A grammar without its useless nonterminals and rules; the rest keep their order. Terminals keep their numbers.
struct ReducedGrammar {
    Grammar grammar;
    IndexVector<NonterminalId, NonterminalId> originalNonterminal;
    IndexVector<RuleId, RuleId> originalRule;
};

/// The start symbol must be productive.
ReducedGrammar withoutUseless(const Grammar& grammar, const Usefulness& usefulness);

/// One cycle A ⇒ B ⇒ ... ⇒ A, as its rules, for each set of nonterminals that derive each other.
std::vector<std::vector<RuleId>> findCycles(const Grammar& grammar);

/// Throws LimitExceeded for a grammar too large to analyse. Every reader calls it.
void checkSize(const Grammar& grammar, const Limits& limits);

/// A nonterminal that only its own descendants use, and that leads to far more of the grammar than the start symbol
/// does.
std::optional<NonterminalId> likelierStart(const Grammar& grammar);

/// Reports unproductive and cyclic nonterminals with that severity, and unreachable ones as warnings.
void checkGrammar(const Grammar& grammar, Severity severity, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
