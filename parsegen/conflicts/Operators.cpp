#include "parsegen/conflicts/Operators.hpp"

#include "support/Contains.hpp"
#include "support/Digraph.hpp"
#include "support/text/Unicode.hpp"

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

/// The place in usualLevels of an operator that is listed there.
std::optional<std::size_t> listedLevelOf(const Terminal& terminal) {
    const std::string word = ' ' + unicode::toLower(terminal.name) + ' ';
    const auto* level =
        std::ranges::find_if(usualLevels, [&](const UsualLevel& each) { return contains(each.names, word); });
    return level == std::end(usualLevels) ? std::nullopt : std::optional<std::size_t>(level - usualLevels);
}

std::size_t usualLevelOf(const Terminal& terminal) {
    const auto* forOthers = std::ranges::find(usualLevels, "", &UsualLevel::names);
    return listedLevelOf(terminal).value_or(forOthers - usualLevels);
}

/// The precedence that the grammar declares first, if it has any. Some are only for %prec, and are no terminal's.
const Precedence* loosestOf(const Grammar& grammar) {
    const Precedence* loosest = nullptr;
    const auto consider = [&](const std::optional<Precedence>& precedence) {
        if (precedence && (!loosest || precedence->level < loosest->level)) loosest = &*precedence;
    };
    for (const Terminal& terminal : grammar.terminals) consider(terminal.precedence);
    for (const Rule& rule : grammar.rules) consider(rule.precedence);
    return loosest;
}

/// New operators go after the tightest declared one that usually binds no tighter than they do, or join its line.
AddedLine placed(const Grammar& grammar, std::size_t level, const std::string& names) {
    const UsualLevel& usual = usualLevels[level];
    const std::string line = std::string(usual.directive) + names + grammar.punctuation.declarationEnd;
    const Precedence* loosest = loosestOf(grammar);
    if (!loosest) return {line};

    const Terminal* below = nullptr;
    const auto rank = [](const Terminal& terminal) {
        return std::pair(terminal.precedence->level, listedLevelOf(terminal));
    };
    for (const Terminal& terminal : grammar.terminals) {
        if (!terminal.precedence || listedLevelOf(terminal).value_or(level + 1) > level) continue;
        if (!below || rank(terminal) > rank(*below)) below = &terminal;
    }
    if (!below) return {line, AddedLine::Place::Before, loosest->name};
    const Associativity wanted = usual.directive == "%left" ? Associativity::Left : Associativity::Right;
    const Associativity declared = below->precedence->associativity;
    if (listedLevelOf(*below) == level && (declared == wanted || declared == Associativity::Nonassociative))
        return {names.substr(1), AddedLine::Place::Within, below->spelling};
    return {line, AddedLine::Place::After, below->spelling};
}

/// Whether `outer` derives something that ends in `inner`, as `head: IF X THEN stmt` does.
bool canEndIn(const Grammar& grammar, NonterminalId outer, NonterminalId inner) {
    Digraph endings{grammar.nonterminals.size()};
    for (const Rule& rule : grammar.rules)
        if (!rule.right.empty() && rule.right.back().isNonterminal())
            endings.edges.emplace_back(rule.left.value(), rule.right.back().nonterminal().value());
    return shortestPaths(endings, {outer.value()}).reached[inner.value()];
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
    const State& state = automaton.states[conflict.state];
    if (conflict.rules.size() > 1 || state.symbol.isTerminal()) return false;
    const Rule& reduced = grammar.rules[conflict.rules.front()];
    const bool startsRule = std::ranges::any_of(itemsAfter(automaton, conflict.state, conflict.terminal),
                                                [](Item item) { return item.dot == 1; });
    return std::ranges::any_of(state.kernel, [&](Item item) {
        const Rule& rule = grammar.rules[item.rule];
        if (item.dot == 0 || item.dot == rule.right.size()) return false;
        const Symbol next = rule.right[item.dot];
        const bool isTail = next == conflict.terminal || (next.isNonterminal() && startsRule);
        const bool mayBeLeftOut = reduced.right.empty() ? next == reduced.left && item.dot + 1 == rule.right.size()
                                                        : isTail && item.dot == reduced.right.size();
        if (!mayBeLeftOut || item.dot > 1) return mayBeLeftOut;
        // One symbol before the tail can hold the nested rule only inside itself.
        return state.symbol != rule.left && canEndIn(grammar, state.symbol.nonterminal(), rule.left);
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

std::vector<AddedLine> precedenceLines(const Grammar& grammar, const std::vector<TerminalId>& operators) {
    std::map<std::size_t, std::string> byLevel;
    for (const TerminalId id : operators)
        if (const Terminal& terminal = grammar.terminals[id]; !terminal.precedence)
            byLevel[usualLevelOf(terminal)] += ' ' + terminal.spelling;
    std::vector<AddedLine> lines;
    lines.reserve(byLevel.size());
    for (const auto& [level, names] : byLevel) lines.push_back(placed(grammar, level, names));
    return lines;
}

} // namespace cibolo::parsegen
