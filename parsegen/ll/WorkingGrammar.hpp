// The grammar while it is being transformed, and the passes over it.
#pragma once

#include "parsegen/ll/Transformation.hpp"

#include <map>
#include <set>
#include <span>

namespace cibolo::parsegen {

struct WorkingNonterminal {
    std::string name;
    NonterminalId family; ///< the written nonterminal that it was made from, or itself
    NonterminalId shown;  ///< the one that it was merged into, or itself
    std::vector<Alternative> alternatives;
    bool dropped = false;
};

/// Written nonterminals keep their numbers, and new ones follow.
class WorkingGrammar {
public:
    WorkingGrammar(const Grammar& grammar, Steps steps);

    const Grammar& written;
    IndexVector<NonterminalId, WorkingNonterminal> nonterminals;
    std::vector<TransformationStep> steps;

    /// A new nonterminal with the name of `origin` and more primes.
    NonterminalId addPrimed(NonterminalId origin);
    bool isAdded(Symbol symbol) const;
    /// Follows merges.
    Symbol shownAs(Symbol symbol) const;
    std::vector<Symbol> shownAs(const std::vector<Symbol>& symbols) const;

    SpeltSymbols spell(std::span<const Symbol> symbols) const;
    /// Empty unless steps are recorded.
    std::vector<SpeltRule> spellRules(std::initializer_list<NonterminalId> lefts) const;
    void record(TransformationStep step);

private:
    bool recordsSteps_;
    std::set<std::string> names_;
    std::map<std::string, std::size_t> primesUsed_; ///< by name without primes
};

void removeLeftRecursion(WorkingGrammar& working, SubstitutionOrder order, const Limits& limits);
void factorPrefixes(WorkingGrammar& working);
void mergeEqualNonterminals(WorkingGrammar& working);

} // namespace cibolo::parsegen
