#include "parsegen/grammar/Sentences.hpp"

#include "parsegen/grammar/Occurrences.hpp"
#include "support/diagnostics/Failure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <queue>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t longestGeneratedSentence = 10'000'000;
/// Rules that add no terminal could be chosen for ever, so choices are limited too.
constexpr std::size_t choicesPerTerminal = 200;

std::size_t countNonterminals(const std::vector<Symbol>& symbols) {
    return static_cast<std::size_t>(std::ranges::count_if(symbols, &Symbol::isNonterminal));
}

} // namespace

// Knuth, "A generalization of Dijkstra's algorithm": a rule is a candidate once all of its nonterminals are finished.
ShortestStrings::ShortestStrings(const Grammar& grammar)
    : grammar_(grammar), rules_(grammar.nonterminals.size()), lengths_(grammar.nonterminals.size(), endless) {
    using Candidate = std::pair<std::size_t, RuleId>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
    IndexVector<RuleId, std::size_t> unfinished;
    for (const Rule& rule : grammar.rules) {
        const RuleId id = unfinished.add(countNonterminals(rule.right));
        if (unfinished[id] == 0) candidates.emplace(length(rule.right), id);
    }
    const auto users = occurrences(grammar);
    while (!candidates.empty()) {
        const auto [total, id] = candidates.top();
        candidates.pop();
        const NonterminalId left = grammar.rules[id].left;
        if (rules_[left]) continue;
        rules_[left] = id;
        lengths_[left] = total;
        for (const RuleId user : users[left])
            if (--unfinished[user] == 0) candidates.emplace(length(grammar.rules[user].right), user);
    }
}

std::size_t ShortestStrings::length(Symbol symbol) const {
    if (symbol.isNonterminal()) return lengths_[symbol.nonterminal()];
    return symbol.terminal() == grammar_.errorTerminal ? endless : 1;
}

std::size_t ShortestStrings::length(std::span<const Symbol> symbols) const {
    std::size_t total = 0;
    for (const Symbol symbol : symbols) total = std::min(total + length(symbol), endless);
    return total;
}

std::optional<Sentence> ShortestStrings::expand(std::span<const Symbol> symbols, std::size_t atMost) const {
    if (length(symbols) > std::min(atMost, endless - 1)) return std::nullopt;
    Sentence sentence;
    std::vector<Symbol> pending(symbols.rbegin(), symbols.rend());
    while (!pending.empty()) {
        const Symbol symbol = pending.back();
        pending.pop_back();
        if (symbol.isTerminal()) {
            sentence.push_back(symbol.terminal());
        } else if (length(symbol) > 0) {
            const std::vector<Symbol>& right = grammar_.rules[*rules_[symbol.nonterminal()]].right;
            pending.insert(pending.end(), right.rbegin(), right.rend());
        }
    }
    return sentence;
}

SentenceGenerator::SentenceGenerator(const Grammar& grammar, std::uint64_t seed)
    : grammar_(grammar), shortest_(grammar), random_(seed) {}

// Any rule that fits can be chosen. While there is room, those that can grow are likelier.
RuleId SentenceGenerator::choose(NonterminalId nonterminal, std::size_t slack) {
    RuleId chosen = *shortest_.rule(nonterminal);
    std::size_t totalWeight = 0;
    for (const RuleId rule : grammar_.nonterminals[nonterminal].rules) {
        const std::vector<Symbol>& right = grammar_.rules[rule].right;
        if (shortest_.length(right) > shortest_.length(nonterminal) + slack) continue;
        const std::size_t weight = countNonterminals(right) > 0 ? 1 + std::min<std::size_t>(slack / 6, 3) : 1;
        totalWeight += weight;
        if (random_() % totalWeight < weight) chosen = rule;
    }
    return chosen;
}

// A leftmost derivation. A rule shares its slack among its nonterminals, and each hands on what it leaves unused.
Sentence SentenceGenerator::next(std::size_t slack) {
    if (shortest_.length(addedStart) > longestGeneratedSentence)
        throw Failure(ExitStatus::Rejected,
                      fmt::format("every sentence has `error` in it, or over {} tokens", longestGeneratedSentence));
    Sentence sentence;
    std::vector<std::pair<Symbol, std::size_t>> pending{{grammar_.start(), slack}};
    std::size_t choices = choicesPerTerminal * (slack + 1);
    std::size_t unused = 0;
    while (!pending.empty()) {
        const auto [symbol, share] = pending.back();
        pending.pop_back();
        unused += share;
        if (symbol.isTerminal() || choices == 0) {
            const Sentence rest = *shortest_.expand({{symbol}}, longestGeneratedSentence);
            sentence.insert(sentence.end(), rest.begin(), rest.end());
            continue;
        }
        --choices;
        const std::vector<Symbol>& right = grammar_.rules[choose(symbol.nonterminal(), unused)].right;
        unused -= shortest_.length(right) - shortest_.length(symbol);
        std::size_t sharers = countNonterminals(right);
        for (std::size_t place = right.size(); place-- > 0;) {
            const std::size_t given = right[place].isNonterminal() ? unused / sharers-- : 0;
            pending.emplace_back(right[place], given);
            unused -= given;
        }
    }
    return sentence;
}

} // namespace cibolo::parsegen
