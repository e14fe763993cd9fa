#include "parsegen/yacc/TableChecks.hpp"

#include "parsegen/yacc/read/Warnings.hpp"
#include "parsegen/yacc/report/StateFacts.hpp"

#include <fmt/core.h>

#include <set>

namespace cibolo::parsegen::yacc {
namespace {

void checkPrecedence(const YaccFile& file, const ActionTable& table, Diagnostics& diagnostics) {
    const Grammar& grammar = file.grammar;
    std::set<std::string> levelUsed;
    std::set<std::string> associativityUsed;
    for (const std::vector<Overruled>& losers : table.overruled) {
        for (const Overruled& loser : losers) {
            const auto& ofRule = grammar.rules[loser.rule.value_or(loser.rival.value_or(startRule))].precedence;
            if (lostConflict(loser, losers) || !ofRule) continue;
            auto& used = loser.reason == Overruled::Reason::LowerPrecedence ? levelUsed : associativityUsed;
            used.insert({grammar.spelling(loser.terminal), ofRule->name});
        }
    }
    for (const TerminalId id : grammar.terminals.ids()) {
        const std::optional<Precedence>& precedence = grammar.terminals[id].precedence;
        if (!precedence || associativityUsed.contains(precedence->name)) continue;
        const std::optional<Span> span = file.tokens[id].precedenceSpan;
        if (!levelUsed.contains(precedence->name))
            diagnostics.warning(precedenceWarning, span, "useless precedence for " + precedence->name);
        else if (precedence->associativity != Associativity::Unspecified)
            diagnostics.warning(precedenceWarning, span, "useless associativity for " + precedence->name)
                .fix("declare it with %precedence");
    }
}

} // namespace

TableOptions tableOptions(const Settings& settings, std::optional<LrAlgorithm> chosen) {
    return {chosen.value_or(settings.algorithm), StateOrder::Yacc,
            settings.keepUnreachableStates ? UnreachableStates::Keep : UnreachableStates::Drop};
}

void checkTable(const YaccFile& file, const ActionTable& table, Diagnostics& diagnostics) {
    if (diagnostics.wants(precedenceWarning)) checkPrecedence(file, table, diagnostics);
    if (!file.settings.glr || table.conflicts.empty()) return;
    const ConflictCounts counts = table.counts();
    diagnostics
        .error(file.settings.glrSpan,
               fmt::format("%glr-parser is supported only without conflicts, and there are {} shift/reduce and {} "
                           "reduce/reduce",
                           counts.shiftReduce, counts.reduceReduce))
        .fix("settle the conflicts, or leave GLR out to have them settled as yacc does");
}

} // namespace cibolo::parsegen::yacc
