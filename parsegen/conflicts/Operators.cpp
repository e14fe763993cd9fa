#include "parsegen/conflicts/Operators.hpp"

#include "support/Unicode.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace cibolo::parsegen {
namespace {

struct UsualLevel {
    std::string_view directive;
    std::string_view names; ///< in lower case, with a blank on each side
};

/// Loosest first. An operator that is not listed takes the level with no names.
constexpr UsualLevel usualLevels[] = {
    {"%left", " , ; comma coma semicolon "},
    {"%right", " = := += -= *= /= assign asig asignacion "},
    {"%right", " ? : -> => question colon arrow implies if then else "},
    {"%left", " || or "},
    {"%left", " && and "},
    {"%left", " | xor bar "},
    {"%left", " & "},
    {"%left", " == != <> eq ne neq equal equals igual "},
    {"%left", " < > <= >= lt gt le ge leq geq less greater menor mayor relop "},
    {"%left", " << >> shl shr "},
    {"%left", " + - plus minus add sub mas menos suma resta addop "},
    {"%left", " * / % times star prod mul mult div divide slash mod por mulop "},
    {"%left", ""},
    {"%right", " ! ~ not "},
    {"%right", " ^ ** pow power caret "},
    {"%left", " ( [ . ++ -- lparen lbracket dot "},
};

std::size_t usualLevelOf(const Terminal& terminal) {
    const std::string word = ' ' + unicode::toLower(terminal.name) + ' ';
    const auto* level = std::ranges::find_if(
        usualLevels, [&](const UsualLevel& each) { return each.names.find(word) != std::string_view::npos; });
    if (level == std::end(usualLevels)) level = std::ranges::find(usualLevels, "", &UsualLevel::names);
    return static_cast<std::size_t>(level - usualLevels);
}

/// The last terminal of a rule that ends in its own left side, as `E -> E + E` and `E -> - E` do.
std::optional<TerminalId> operatorOf(const Rule& rule) {
    if (rule.right.empty() || rule.right.back() != rule.left) return std::nullopt;
    const auto last =
        std::find_if(rule.right.rbegin(), rule.right.rend(), [](Symbol symbol) { return symbol.isTerminal(); });
    return last == rule.right.rend() ? std::nullopt : std::optional(last->terminal());
}

/// The items that read the symbol, with their dots moved past it. There are far fewer than the state has.
std::span<const Item> itemsAfter(const Automaton& automaton, StateId state, Symbol symbol) {
    const std::optional<StateId> target = automaton.states[state].successor(symbol);
    return target ? std::span(automaton.states[*target].kernel) : std::span<const Item>();
}

} // namespace

bool isOperatorConflict(const Grammar& grammar, const Automaton& automaton, const Conflict& conflict) {
    const Rule& reduced = grammar.rules[conflict.rules.front()];
    if (conflict.rules.size() > 1 || !operatorOf(reduced)) return false;
    return std::ranges::any_of(itemsAfter(automaton, conflict.state, conflict.terminal), [&](Item item) {
        return item.dot == 2 && grammar.rules[item.rule].left == reduced.left;
    });
}

bool isOptionalTailConflict(const Grammar& grammar, const Automaton& automaton, const Conflict& conflict) {
    if (conflict.rules.size() > 1 || automaton.states[conflict.state].symbol.isTerminal()) return false;
    const Rule& reduced = grammar.rules[conflict.rules.front()];
    const bool isOption = reduced.right.empty();
    const Symbol tail = isOption ? Symbol(reduced.left) : Symbol(conflict.terminal);
    return std::ranges::any_of(itemsAfter(automaton, conflict.state, tail), [&](Item item) {
        return item.dot > 2 &&
               item.dot == (isOption ? grammar.rules[item.rule].right.size() : reduced.right.size() + 1);
    });
}

std::vector<TerminalId> operatorsOf(const Grammar& grammar, const std::vector<Conflict>& conflicts) {
    std::set<TerminalId> operators;
    for (const Conflict& conflict : conflicts) {
        operators.insert(conflict.terminal);
        // Beside the operator's rule there may be others, which a stronger algorithm would not offer.
        for (const RuleId rule : conflict.rules)
            if (const auto sign = operatorOf(grammar.rules[rule])) operators.insert(*sign);
    }
    return {operators.begin(), operators.end()};
}

std::vector<std::string> precedenceLines(const Grammar& grammar, const std::vector<TerminalId>& operators) {
    std::map<std::size_t, std::string> byLevel;
    for (const TerminalId id : operators)
        if (const Terminal& terminal = grammar.terminals[id]; !terminal.precedence)
            byLevel[usualLevelOf(terminal)] += ' ' + terminal.spelling;
    std::vector<std::string> lines;
    lines.reserve(byLevel.size());
    for (const auto& [level, names] : byLevel)
        lines.push_back(std::string(usualLevels[level].directive) + names + grammar.punctuation.declarationEnd);
    return lines;
}

} // namespace cibolo::parsegen
