// Short cuts through rules that only rename their one symbol, as `sum: product` does. A grammar with a nonterminal
// for each level of operators spends most of its reductions on them, and no action can see them.
//
// Such a reduction leaves the state p below the top as it is. So for a nonterminal A just reduced above p, and a
// lookahead t, the nonterminal at which the renaming ends is a function of (p, A, t), and can be tabled (compare Aho
// and Ullman, "A technique for speeding up LR(k) parsers"). Few of the rows differ, since they hold no states.
#pragma once

#include "parsegen/yacc/tables/ParserTables.hpp"

#include <cstddef>
#include <vector>

namespace cibolo::parsegen::yacc {

/// Whether the rule has no action, or one that leaves `$$` as it starts: `{ }` or `{ $$ = $1; }`.
bool isIdle(const YaccFile& file, RuleId rule);

struct Chains {
    struct Start {
        StateId below;
        NonterminalId nonterminal;
        std::size_t row = 0;
    };

    IndexVector<RuleId, bool> takenBy; ///< the rules that take a short cut; each is only reduced on a lookahead
    std::vector<Start> starts;
    std::vector<IndexVector<TerminalId, NonterminalId>> rows;
};

/// Of `tables` it reads the actions. There are none where they would save little or take much room.
Chains findChains(const YaccFile& file, const Automaton& automaton, const ParserTables& tables);

} // namespace cibolo::parsegen::yacc
