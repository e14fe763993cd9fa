#include "parsegen/grammar/Grammar.hpp"

#include <algorithm>

namespace cibolo::parsegen {

Grammar::Grammar() {
    terminals.add({.name = "$", .spelling = "$"});
    nonterminals.add({.origin = Origin::Added});
    addRule({.left = addedStart});
}

RuleId Grammar::addRule(Rule rule) {
    nonterminals[rule.left].rules.emplace_back(rules.size());
    return rules.add(std::move(rule));
}

void Grammar::setStart(NonterminalId start) {
    std::string primed = nonterminals[start].name + '\'';
    const auto isTaken = [&](const auto& symbol) { return symbol.name == primed; };
    while (std::any_of(nonterminals.begin() + 1, nonterminals.end(), isTaken) ||
           std::ranges::any_of(terminals, isTaken))
        primed += '\'';
    nonterminals[addedStart].name = primed;
    nonterminals[addedStart].span = rules[startRule].span = nonterminals[start].span;
    rules[startRule].right = {start};
}

const std::string& Grammar::name(Symbol symbol) const {
    return symbol.isTerminal() ? terminals[symbol.terminal()].name : nonterminals[symbol.nonterminal()].name;
}

const std::string& Grammar::spelling(Symbol symbol) const {
    return symbol.isTerminal() ? terminals[symbol.terminal()].spelling : name(symbol);
}

std::optional<Precedence> Grammar::defaultPrecedence(const std::vector<Symbol>& right) const {
    const auto last = std::find_if(right.rbegin(), right.rend(), [](Symbol symbol) { return symbol.isTerminal(); });
    return last == right.rend() ? std::nullopt : terminals[last->terminal()].precedence;
}

bool Grammar::computesValues() const {
    return std::ranges::any_of(asWritten().rules,
                               [](const Rule& rule) { return rule.semantics.build != Build::Nothing; });
}

std::string Grammar::text(const std::vector<Symbol>& symbols) const {
    std::string words;
    for (const Symbol symbol : symbols) words += (words.empty() ? "" : " ") + spelling(symbol);
    return words;
}

std::string Grammar::text(RuleId rule, std::optional<std::size_t> dot) const {
    const std::vector<Symbol>& right = rules[rule].right;
    std::string words = name(rules[rule].left) + punctuation.produces;
    for (std::size_t place = 0; place <= right.size(); ++place) {
        if (place == dot) words += " •";
        if (place < right.size()) words += ' ' + spelling(right[place]);
    }
    return right.empty() && !dot ? words + ' ' + punctuation.empty : words;
}

} // namespace cibolo::parsegen
