#include "parsegen/yacc/report/StateFacts.hpp"

#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace cibolo::parsegen::yacc {

std::string ruleLine(std::size_t number, const std::string& left, bool continues, std::vector<std::string> right,
                     ReportDetail detail, std::optional<std::size_t> dot) {
    const bool empty = right.empty();
    if (dot) right.insert(right.begin() + static_cast<std::ptrdiff_t>(*dot), detail.dot());
    if (empty) right.insert(right.begin(), detail.empty());
    return fmt::format("{:3} {} {}", number, continues ? std::string(left.size(), ' ') + '|' : left + ':',
                       join(right, " "));
}

std::vector<std::string> rightSide(const Grammar& grammar, RuleId rule) {
    std::vector<std::string> right;
    for (const Symbol symbol : grammar.rules[rule].right) right.push_back(grammar.spelling(symbol));
    if (rule == startRule) right.push_back(grammar.spelling(endMarker));
    return right;
}

bool lostConflict(const Overruled& loser, const std::vector<Overruled>& losers) {
    if (loser.reason != Overruled::Reason::Nonassociative)
        return loser.reason == Overruled::Reason::ShiftPreferred || loser.reason == Overruled::Reason::EarlierRule;
    return loser.rule && std::ranges::none_of(losers, [&](const Overruled& shift) {
               return !shift.rule && shift.terminal == loser.terminal && shift.rival == loser.rule;
           });
}

StateDescriber::StateDescriber(const YaccFile& file, const ActionTable& table, ReportDetail detail)
    : file_(file), table_(table), detail_(detail) {
    if (detail.itemSets) itemSets_.emplace(file.grammar, table.automaton);
}

StateFacts StateDescriber::describe(StateId state) const {
    StateFacts facts{planState(table_, state, file_.settings)};
    facts.items = itemLines(state, detail_.lookaheads && !facts.plan.consistent);
    TerminalSet contested(file_.tokens.size());
    for (const Overruled& loser : table_.overruled[state]) {
        if (!lostConflict(loser, table_.overruled[state])) continue;
        facts.reductions.push_back({loser.terminal, loser.rule.value(), false});
        contested.insert(loser.terminal);
    }
    for (const Reduction& reduction : facts.plan.row.reductions) {
        TerminalSet shown = reduction.lookahead;
        if (reduction.rule == facts.plan.defaultRule) shown &= contested;
        for (const TerminalId terminal : shown) facts.reductions.push_back({terminal, reduction.rule});
    }
    std::ranges::sort(facts.reductions, [](const ReductionLine& a, const ReductionLine& b) {
        return std::tie(a.terminal, a.rule) < std::tie(b.terminal, b.rule);
    });
    return facts;
}

std::vector<std::string> StateDescriber::itemLines(StateId state, bool withLookaheads) const {
    const Grammar& grammar = file_.grammar;
    std::vector<Item> items = table_.automaton.states[state].kernel;
    if (itemSets_) {
        items.clear();
        for (const ListedItem& listed : itemSets_->items(state)) items.push_back(listed.item);
    }
    if (state == table_.automaton.finalState) items.push_back({startRule, 2});
    std::ranges::sort(items);

    std::vector<std::string> lines;
    std::optional<NonterminalId> above;
    for (const Item item : items) {
        const Rule& rule = grammar.rules[item.rule];
        lines.push_back(ruleLine(item.rule.value(), grammar.name(rule.left), above == rule.left,
                                 rightSide(grammar, item.rule), detail_, item.dot));
        if (withLookaheads && item.rule != startRule && item.dot == rule.right.size())
            lines.back() += lookaheadText(state, item.rule);
        above = rule.left;
    }
    return lines;
}

/// What is left once precedence has had its say.
std::string StateDescriber::lookaheadText(StateId state, RuleId rule) const {
    std::vector<std::string> names;
    for (const Reduction& reduction : table_.automaton.states[state].reductions) {
        if (reduction.rule != rule) continue;
        TerminalSet lookahead = reduction.lookahead;
        for (const Overruled& loser : table_.overruled[state])
            if (loser.rule == rule && !lostConflict(loser, table_.overruled[state])) lookahead.erase(loser.terminal);
        for (const TerminalId terminal : lookahead) names.push_back(file_.grammar.spelling(terminal));
    }
    return fmt::format("  [{}]", join(names, ", "));
}

} // namespace cibolo::parsegen::yacc
