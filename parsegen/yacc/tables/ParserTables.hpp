// The numbers that drive a generated parser. share/skeletons/yyparse/common/tables.c says how it reads them.
#pragma once

#include "parsegen/lr/ActionTable.hpp"
#include "parsegen/yacc/read/YaccFile.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace cibolo::parsegen::yacc {

/// Above 0 it shifts to that state; 0 is an error; below 0 it reduces, by rule 0 for -1.
using ActionNumber = std::int32_t;

constexpr ActionNumber reducing(RuleId rule) {
    return -static_cast<ActionNumber>(rule.value()) - 1;
}

constexpr RuleId ruleReducedBy(ActionNumber action) {
    return RuleId{static_cast<std::size_t>(-action - 1)};
}

struct ParserTables {
    /// Above 0: where the state's row starts in `actions`. Otherwise it reads no token, and this is its action.
    IndexVector<StateId, std::int32_t> rows;
    IndexVector<StateId, ActionNumber> otherwise;
    IndexVector<StateId, std::uint32_t> entries; ///< the number of the symbol that leads to the state
    StateId finalState;
    std::vector<ActionNumber> actions;
    std::vector<std::uint32_t> checks; ///< empty where the rows are few enough to be kept whole

    /// From 0: where the nonterminal's column starts in `gotos`. Below 0 it has none: this is minus its only target.
    IndexVector<NonterminalId, std::int32_t> columns;
    std::vector<std::int32_t> gotos;
    IndexVector<NonterminalId, std::optional<StateId>> onlyTargets;
    IndexVector<NonterminalId, bool> targetsAllRead; ///< every state that it leads to needs the lookahead

    /// For a GLR parser: the choices at each conflict, as share/skeletons/yyparse/glr/graph.c says. The action in
    /// such a cell reduces by a rule that is beyond the last.
    std::vector<ActionNumber> conflicts = {0};

    // See Chains.hpp.
    IndexVector<RuleId, bool> takesChain;
    std::vector<std::int32_t> chainRows; ///< beside `gotos`: where a row starts in `chains`
    std::vector<std::int32_t> chains;    ///< each row by terminal: the column of the nonterminal at the chain's end

    ActionNumber at(StateId state, TerminalId terminal) const {
        if (rows[state] <= 0) return rows[state];
        const std::size_t place = static_cast<std::size_t>(rows[state]) + terminal.value();
        return checks.empty() || checks[place] == terminal.value() ? actions[place] : otherwise[state];
    }
};

ParserTables packTables(const YaccFile& file, const ActionTable& table);

} // namespace cibolo::parsegen::yacc
