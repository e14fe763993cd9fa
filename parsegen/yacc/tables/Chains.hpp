// How yyparse stores the ends of chains of unit rules (see UnitRules.hpp). For a nonterminal just reduced above a
// state, a row gives by lookahead the nonterminal at the chain's end. Few of the rows differ, since they hold no
// states.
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
