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

/// A rule has a conflict with each action that it shares a cell with. If it gives one count, the other must be 0.
void checkRulesExpectations(const YaccFile& file, const ActionTable& table, Diagnostics& diagnostics) {
    IndexVector<RuleId, ConflictCounts> found(file.grammar.rules.size());
    for (const Conflict& conflict : table.conflicts) {
        for (const RuleId rule : conflict.rules) {
            if (conflict.shifts) ++found[rule].shiftReduce;
            found[rule].reduceReduce += conflict.rules.size() - 1;
        }
    }
    for (const RuleId rule : found.ids()) {
        const ExpectedConflicts& expected = file.expectedOfRules[rule];
        if (!expected.shiftReduce && !expected.reduceReduce) continue;
        const auto check = [&](std::string_view kind, std::size_t count, std::size_t promised) {
            if (count == promised) return;
            diagnostics.error(expected.span, fmt::format("{} conflicts for rule {}: {} found, {} expected", kind,
                                                         rule.value(), count, promised));
        };
        check("shift/reduce", found[rule].shiftReduce, expected.shiftReduce.value_or(0));
        check("reduce/reduce", found[rule].reduceReduce, expected.reduceReduce.value_or(0));
    }
}

} // namespace

TableOptions tableOptions(const Settings& settings, std::optional<LrAlgorithm> chosen) {
    return {chosen.value_or(settings.algorithm), StateOrder::Yacc,
            settings.keepUnreachableStates ? UnreachableStates::Keep : UnreachableStates::Drop};
}

void checkTable(const YaccFile& file, const ActionTable& table, Diagnostics& diagnostics) {
    if (diagnostics.wants(precedenceWarning)) checkPrecedence(file, table, diagnostics);
    checkRulesExpectations(file, table, diagnostics);
    if (!file.settings.glr || file.settings.splits || table.conflicts.empty()) return;
    const ConflictCounts counts = table.counts();
    diagnostics
        .error(file.settings.glrSpan,
               fmt::format("GLR needs glr.c or glr.cc, without variants, to follow {} shift/reduce and {} "
                           "reduce/reduce conflicts",
                           counts.shiftReduce, counts.reduceReduce))
        .fix("use one of those skeletons, or settle the conflicts");
}

} // namespace cibolo::parsegen::yacc
