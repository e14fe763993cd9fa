// The size of a scanner, and its rules.
#include "lexgen/explain/Labels.hpp"
#include "lexgen/explain/Views.hpp"

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// False where the view was asked for one token.
bool isWhole(const Construction& work) {
    return work.rules().size() == work.spec.rules.size();
}

Text tokenName(TokenId token, const Spec& spec) {
    return {spec.tokens[token].name, view::Role::Nonterminal};
}

/// Each under its key in JSON, which after "scanner." is also its key in the catalogue.
std::vector<std::pair<std::string, std::size_t>> countsOf(Construction& work) {
    const Spec& spec = work.spec;
    std::size_t rules = 0;
    std::vector<bool> isGiven;
    for (const TokenKind& token : spec.tokens) isGiven.push_back(token.isDeclared && isWhole(work));
    for (const RuleId rule : work.rules()) {
        if (spec.rules[rule].isDefault || spec.rules[rule].isSeparator) continue;
        ++rules;
        isGiven[spec.rules[rule].token.value()] = true;
    }
    return {{"rules", rules},
            {"tokens", std::ranges::count(isGiven, true)},
            {"modes", spec.modes.size()},
            {"positions", work.tree().positions.size()},
            {"classes", work.minimal().table.classCount},
            {"states", work.minimal().table.states.size() - 1}};
}

Text remarksOn(const Rule& rule, bool hasPattern, const Construction& work) {
    const Spec& spec = work.spec;
    const auto modeName = [&](ModeId mode) { return view::code(spec.modes[mode].name); };
    std::vector<Text> remarks;
    if (rule.modes != std::vector{initialMode})
        remarks.push_back(work.say("rule.modes", view::joined(view::texts(rule.modes, modeName), ", ")));
    if (rule.reservedIn) remarks.push_back(work.say("rule.reserved", ruleLabel(*rule.reservedIn, spec)));
    if (rule.isDefault) remarks.push_back(work.say("rule.default"));
    if (rule.error) remarks.push_back(work.say("rule.error", view::code(*rule.error)));
    if (rule.givesOtherToken) remarks.push_back(work.say("rule.as", tokenName(rule.token, spec)));
    if (rule.skip && hasPattern) remarks.push_back(work.say("rule.skip"));
    if (rule.pop) remarks.push_back(work.say("rule.pop"));
    if (rule.push) remarks.push_back(work.say("rule.push", modeName(*rule.push)));
    return view::joined(remarks, "; ");
}

Text remarksOnDeclared(TokenId token, const Construction& work) {
    const std::optional<Layout>& layout = work.spec.layout;
    if (layout && token == layout->indent) return work.say("rule.indent");
    if (layout && token == layout->dedent) return work.say("rule.dedent");
    if (!layout || token != layout->newline) return work.say("rule.declared");
    if (layout->brackets.empty()) return work.say("rule.newline");
    const auto pairText = [&](const Layout::Brackets& pair) {
        return view::joined({tokenName(pair.open, work.spec), tokenName(pair.close, work.spec)}, " ");
    };
    return work.say("rule.newlineOutside", view::joined(view::texts(layout->brackets, pairText), ", "));
}

/// The `end` rules and the declared tokens, which the automaton knows nothing of.
void addRowsWithoutPattern(view::Table& table, const Construction& work) {
    for (const Rule& rule : work.spec.endRules)
        table.rows.push_back(
            {{Text(), Text(rule.name, view::Role::Nonterminal), work.say("page.end"), remarksOn(rule, false, work)}});
    for (const TokenId token : work.spec.tokens.ids())
        if (work.spec.tokens[token].isDeclared)
            table.rows.push_back({{Text(), tokenName(token, work.spec), Text(), remarksOnDeclared(token, work)}});
}

view::Table ruleTable(const Construction& work) {
    view::Table table;
    table.columns = {{"#", view::Table::Align::Right}, {work.say("rule")}, {work.say("rule.pattern")}, {}};
    for (const RuleId id : work.rules()) {
        const Rule& rule = work.spec.rules[id];
        table.rows.push_back({{view::number(id.value() + 1), Text(rule.name, view::Role::Nonterminal),
                               Text(patternText(rule, work.spec), view::Role::Terminal), remarksOn(rule, true, work)},
                              view::anchor("rule", id.value() + 1)});
    }
    if (isWhole(work)) addRowsWithoutPattern(table, work);
    return table;
}

} // namespace

view::View summaryView(const SharedConstruction& work) {
    const auto body = [work] {
        std::vector<std::pair<Text, Text>> pairs;
        for (const auto& [key, count] : countsOf(*work))
            pairs.emplace_back(work->say("scanner." + key), view::number(count));
        return view::Blocks{view::facts(pairs), ruleTable(*work)};
    };
    const auto data = [work] {
        view::Data counts = view::Data::object();
        for (const auto& [key, count] : countsOf(*work)) counts.set(key, count);
        return counts;
    };
    return {.title = work->say("summary"), .body = body, .data = data};
}

} // namespace cibolo::lexgen
