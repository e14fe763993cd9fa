#pragma once

#include "parsegen/grammar/Grammar.hpp"

#include <vector>

namespace cibolo::parsegen {

/// For each nonterminal, the rules that have it on their right side, once for each time that they do.
inline IndexVector<NonterminalId, std::vector<RuleId>> occurrences(const Grammar& grammar) {
    IndexVector<NonterminalId, std::vector<RuleId>> users(grammar.nonterminals.size());
    for (const RuleId rule : grammar.rules.ids())
        for (const Symbol symbol : grammar.rules[rule].right)
            if (symbol.isNonterminal()) users[symbol.nonterminal()].push_back(rule);
    return users;
}

} // namespace cibolo::parsegen
