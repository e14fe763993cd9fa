// Rewrites a grammar for LL(1): left recursion goes, common prefixes are factored out, and equal nonterminals merge.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/diagnostics/Limits.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace cibolo::parsegen {

/// Symbols by their spelling, since a nonterminal may be gone by the end. The empty string has none.
using SpeltSymbols = std::vector<std::string>;

struct SpeltRule {
    std::string left;
    SpeltSymbols right;
};

/// One change to the grammar.
struct TransformationStep {
    enum class Kind {
        Substitute,      ///< the rules of `other` were put where it starts a rule of `subject`
        RemoveRecursion, ///< subject -> subject α | β became subject -> β other, and other -> α other | ε
        Factor,          ///< subject -> prefix suffix | ... became subject -> prefix other, and other -> suffix | ...
        Merge,           ///< `other` had the same rules as `subject`, which now stands for it
        Drop,            ///< after substitution nothing leads to `subject` any more
    };

    Kind kind = Kind::Substitute;
    std::string subject;
    std::string other;
    std::vector<SpeltSymbols> alphas;
    std::vector<SpeltSymbols> betas;
    SpeltSymbols prefix;
    std::vector<SpeltSymbols> suffixes;
    std::vector<SpeltRule> before; ///< the rules concerned
    std::vector<SpeltRule> after;
};

/// The place in a rewritten rule at which a rule of the written grammar is complete. A parser that reduces there
/// builds the values and the tree of the grammar as written.
struct Completion {
    std::size_t place = 0; ///< the number of symbols before it
    RuleId rule;           ///< in the written grammar
    std::size_t depth = 0; ///< how many values lie above that rule's, because factoring put the choice off

    bool operator==(const Completion&) const = default;
};

struct Alternative {
    std::vector<Symbol> symbols;
    std::vector<Completion> completions; ///< by place
    RuleId source;                       ///< the written rule that it came from
};

/// A nonterminal before merging. Merged ones derive the same strings, but complete different rules.
struct Procedure {
    NonterminalId shown;                   ///< in the transformed grammar
    std::vector<Alternative> alternatives; ///< one for each rule of `shown`, in order; they refer to procedures
};

struct TransformedGrammar {
    Grammar grammar;                                  ///< with the terminals of the written one, and no actions
    IndexVector<NonterminalId, Procedure> procedures; ///< the first calls the start symbol
    std::vector<TransformationStep> steps;
};

/// The order in which nonterminals that are left-recursive through each other are taken.
enum class SubstitutionOrder { AsWritten, Reversed };
enum class Steps { Omit, Record };

/// Throws LimitExceeded where substitution makes the grammar too large.
TransformedGrammar transformForLl(const Grammar& written, SubstitutionOrder order, Steps steps, const Limits& limits);

} // namespace cibolo::parsegen
