#include "parsegen/tables/PackedTables.hpp"

#include "cibolo/Quoting.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace cibolo::parsegen {
namespace {

using TerminalKind = detail::TerminalInfo::Kind;

/// Arrow grammars quote nothing, so there a terminal that is no name is taken for literal text.
bool isLiteral(const Terminal& terminal) {
    const bool isQuoted = terminal.spelling.starts_with('"') || terminal.spelling.starts_with('\'');
    return isQuoted || !unicode::startsName(unicode::decode(terminal.name).code);
}

std::string labelOf(const Terminal& terminal) {
    if (!terminal.nameInErrors.empty()) return terminal.nameInErrors;
    if (!isLiteral(terminal)) return terminal.name;
    std::string json;
    appendJsonString(json, terminal.name);
    return '\'' + replaceAll(std::string_view(json).substr(1, json.size() - 2), "\\\"", "\"") + '\'';
}

std::vector<bool> scannedTerminals(const Grammar& grammar) {
    std::vector<bool> scanned(grammar.terminals.size());
    for (const Rule& rule : grammar.rules)
        for (const Symbol symbol : rule.right)
            if (symbol.isTerminal()) scanned[symbol.terminal().value()] = true;
    scanned[endMarker.value()] = false;
    if (grammar.errorTerminal) scanned[grammar.errorTerminal->value()] = false;
    return scanned;
}

} // namespace

PackedTables::PackedTables(const Grammar& grammar, Method method) : grammar_(grammar), method_(method) {
    const std::vector<bool> scanned = scannedTerminals(grammar);
    labels_.reserve(grammar.terminals.size());
    for (const TerminalId id : grammar.terminals.ids()) {
        const Terminal& terminal = grammar.terminals[id];
        const TerminalKind kind = isLiteral(terminal) ? TerminalKind::Literal : TerminalKind::Named;
        labels_.push_back(id == endMarker ? "end of input" : labelOf(terminal));
        terminals_.push_back({terminal.name, labels_.back(), scanned[id.value()] ? kind : TerminalKind::Unscanned});
    }
    for (const Nonterminal& nonterminal : std::span(grammar.nonterminals).subspan(1))
        nonterminals_.push_back({nonterminal.name.c_str(), nonterminal.origin == Origin::Helper});
    for (const Rule& rule : grammar.rules)
        rules_.push_back(
            {rule.left == addedStart ? 0 : numberOf(rule.left), static_cast<std::uint32_t>(rule.right.size())});
}

void PackedTables::addPhrases(const std::function<std::uint32_t(NonterminalId)>& keyOf) {
    const auto isNamed = [](const Nonterminal& nonterminal) { return !nonterminal.nameInErrors.empty(); };
    if (std::ranges::none_of(grammar_.nonterminals, isNamed)) return;
    const FirstFollow sets = computeFirstFollow(grammar_);
    for (const NonterminalId id : grammar_.nonterminals.ids()) {
        if (!isNamed(grammar_.nonterminals[id])) continue;
        std::string& first = firstSets_.emplace_back(grammar_.terminals.size(), '0');
        for (const TerminalId terminal : sets.first[id])
            if (terminal != grammar_.errorTerminal) first[terminal.value()] = '1';
        phrases_.push_back({grammar_.nonterminals[id].nameInErrors, keyOf(id), first});
    }
    std::ranges::stable_sort(phrases_, std::greater(),
                             [](const detail::PhraseInfo& phrase) { return std::ranges::count(phrase.first, '1'); });
}

detail::ParseTables PackedTables::view() const {
    return {.method = method_,
            .terminals = terminals_.data(),
            .terminalCount = static_cast<std::uint32_t>(terminals_.size()),
            .errorTerminal = grammar_.errorTerminal.value_or(endMarker).value(),
            .nonterminals = nonterminals_.data(),
            .rules = rules_.data(),
            .ruleCount = static_cast<std::uint32_t>(rules_.size()),
            .entries = entries.data(),
            .check = check.data(),
            .size = static_cast<std::uint32_t>(entries.size()),
            .startRow = startRow,
            .growthLimit = growthLimit,
            .bodies = bodies.data(),
            .phrases = phrases_.data(),
            .phraseCount = static_cast<std::uint32_t>(phrases_.size())};
}

std::size_t PackedTables::columnCount() const {
    return view().gotoColumn(method_ == Method::Lr ? static_cast<NonterminalNumber>(nonterminals_.size()) : 0);
}

std::string twoTokensMessage(std::string_view terminal) {
    return fmt::format(
        "\"{0}\" and <{0}> are one terminal, but fit two different tokens: the one named {0}, and the one "
        "whose rule is that text; rename the first, or write the second by its name",
        terminal);
}

bool changesNoValue(const Grammar& grammar, RuleId id) {
    const Rule& rule = grammar.rules[id];
    if (grammar.original)
        return rule.reductions.size() == 1 && changesNoValue(*grammar.original, rule.reductions[0].rule);
    if (!rule.semantics.action.text.empty()) return false;
    const auto typeOf = [&](Symbol symbol) {
        const bool hasType = symbol.isNonterminal() && grammar.nonterminals[symbol.nonterminal()].type;
        return hasType ? std::string_view(grammar.nonterminals[symbol.nonterminal()].type->text) : std::string_view();
    };
    const bool handsOnFirst = rule.semantics.build == Build::Construct &&
                              rule.semantics.operands == std::vector<std::size_t>{0} &&
                              typeOf(rule.right[0]) == typeOf(rule.left);
    if (!handsOnFirst && rule.semantics.build != Build::Nothing) return false;
    const auto others = std::span(rule.right).subspan(handsOnFirst ? 1 : 0);
    return std::ranges::all_of(others, [&](Symbol symbol) { return typeOf(symbol).empty(); });
}

} // namespace cibolo::parsegen
