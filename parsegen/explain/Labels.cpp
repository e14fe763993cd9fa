#include "parsegen/explain/Labels.hpp"

#include <algorithm>
#include <array>

namespace cibolo::parsegen {

Labels::Labels(const Grammar& grammar)
    : grammar_(grammar), terminalNames_(distinctNames(grammar, Audience::Reader)),
      terminalKeys_(distinctNames(grammar, Audience::Program)) {}

const std::string& Labels::key(Symbol symbol) const {
    return symbol.isTerminal() ? terminalKeys_[symbol.terminal()] : grammar_.name(symbol);
}

const std::string& Labels::name(Symbol symbol) const {
    return symbol.isTerminal() ? terminalNames_[symbol.terminal()] : grammar_.name(symbol);
}

Text Labels::symbol(Symbol symbol) const {
    return {name(symbol), symbol.isTerminal() ? Role::Terminal : Role::Nonterminal};
}

Text Labels::symbols(std::span<const Symbol> symbols) const {
    Text text;
    // The blank takes the role of the symbol after it, so that a run of like symbols is one piece.
    for (const Symbol each : symbols)
        text += Text((text.empty() ? "" : " ") + name(each), each.isTerminal() ? Role::Terminal : Role::Nonterminal);
    return symbols.empty() ? view::code("ε") : text;
}

Text Labels::list(const std::vector<TerminalId>& terminals) const {
    std::string text;
    for (const TerminalId terminal : terminals) {
        const bool isPunctuation = name(terminal) == "," || name(terminal) == "{" || name(terminal) == "}";
        text.append(text.empty() ? "" : ", ").append(isPunctuation ? '\'' + name(terminal) + '\'' : name(terminal));
    }
    return {text, Role::Terminal};
}

Text Labels::set(const TerminalSet& terminals) const {
    return terminals.empty() ? view::setOf({}) : view::setOf({list(inTextbookOrder(terminals))});
}

Text Labels::rule(RuleId rule) const {
    return symbol(grammar_.rules[rule].left) + view::code(" → ") + symbols(grammar_.rules[rule].right);
}

Text Labels::numberedRule(RuleId rule) const {
    return "(" + ruleNumber(rule) + ") " + this->rule(rule);
}

Text Labels::item(Item item) const {
    const Rule& rule = grammar_.rules[item.rule];
    const std::span<const Symbol> right(rule.right);
    Text text = Text(name(rule.left), Role::Nonterminal, view::anchor("rule", item.rule.value())) + view::code(" → ");
    if (item.dot > 0) text += symbols(right.first(item.dot)) + view::code(" ");
    text += view::code("•");
    if (item.dot < right.size()) text += view::code(" ") + symbols(right.subspan(item.dot));
    return text;
}

std::vector<TerminalId> inTextbookOrder(const TerminalSet& terminals) {
    std::vector<TerminalId> ordered;
    for (const TerminalId terminal : terminals) ordered.push_back(terminal);
    if (!ordered.empty() && ordered.front() == endMarker)
        std::rotate(ordered.begin(), ordered.begin() + 1, ordered.end());
    return ordered;
}

Text stateNumber(StateId state) {
    return view::reference("state", state.value());
}

Text ruleNumber(RuleId rule) {
    return view::reference("rule", rule.value());
}

std::string_view titleOf(LrAlgorithm algorithm) {
    constexpr std::array<std::string_view, 5> titles = {"LR(0)", "SLR(1)", "LALR(1)", "IELR(1)", "LR(1)"};
    return titles.at(static_cast<std::size_t>(algorithm));
}

std::string actionCode(const Action& action) {
    if (action.kind == Action::Kind::Shift) return 's' + std::to_string(action.target.value());
    return action.kind == Action::Kind::Reduce ? 'r' + std::to_string(action.rule.value()) : "acc";
}

} // namespace cibolo::parsegen
