#include "parsegen/ll/WorkingGrammar.hpp"

namespace cibolo::parsegen {

WorkingGrammar::WorkingGrammar(const Grammar& grammar, Steps wanted)
    : written(grammar), recordsSteps_(wanted == Steps::Record) {
    for (const Terminal& terminal : grammar.terminals) names_.insert(terminal.name);
    for (const NonterminalId id : grammar.nonterminals.ids()) {
        nonterminals.add({.name = grammar.nonterminals[id].name, .family = id, .shown = id});
        if (id != addedStart) names_.insert(grammar.nonterminals[id].name);
        for (const RuleId rule : grammar.nonterminals[id].rules) {
            const std::vector<Symbol>& right = grammar.rules[rule].right;
            nonterminals[id].alternatives.push_back({right, {{right.size(), rule}}, rule});
        }
    }
}

NonterminalId WorkingGrammar::addPrimed(NonterminalId origin) {
    // Nobody can count more primes than this, and a name for each of many prefixes would grow without bound.
    constexpr std::size_t mostPrimes = 6;
    const NonterminalId family = nonterminals[origin].family;
    const std::string& stem = nonterminals[family].name;
    std::string name;
    do {
        const std::size_t primes = ++primesUsed_[stem];
        name = stem + (primes <= mostPrimes ? std::string(primes, '\'') : '\'' + std::to_string(primes));
    } while (!names_.insert(name).second);
    return nonterminals.add({.name = name, .family = family, .shown = NonterminalId{nonterminals.size()}});
}

bool WorkingGrammar::isAdded(Symbol symbol) const {
    return symbol.isNonterminal() && symbol.nonterminal().value() >= written.nonterminals.size();
}

Symbol WorkingGrammar::shownAs(Symbol symbol) const {
    if (symbol.isTerminal()) return symbol;
    NonterminalId id = symbol.nonterminal();
    while (nonterminals[id].shown != id) id = nonterminals[id].shown;
    return id;
}

std::vector<Symbol> WorkingGrammar::shownAs(const std::vector<Symbol>& symbols) const {
    std::vector<Symbol> shown = symbols;
    for (Symbol& symbol : shown) symbol = shownAs(symbol);
    return shown;
}

SpeltSymbols WorkingGrammar::spell(std::span<const Symbol> symbols) const {
    SpeltSymbols words;
    for (const Symbol symbol : symbols)
        words.push_back(symbol.isTerminal() ? written.spelling(symbol)
                                            : nonterminals[shownAs(symbol).nonterminal()].name);
    return words;
}

std::vector<SpeltRule> WorkingGrammar::spellRules(std::initializer_list<NonterminalId> lefts) const {
    std::vector<SpeltRule> rules;
    if (!recordsSteps_) return rules;
    for (const NonterminalId left : lefts)
        for (const Alternative& alternative : nonterminals[left].alternatives)
            rules.push_back({nonterminals[left].name, spell(alternative.symbols)});
    return rules;
}

void WorkingGrammar::record(TransformationStep step) {
    if (recordsSteps_) steps.push_back(std::move(step));
}

} // namespace cibolo::parsegen
