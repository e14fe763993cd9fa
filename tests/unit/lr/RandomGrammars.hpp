// Small seeded grammars with no useless symbols: empty rules, cycles and all.
#pragma once

#include "parsegen/grammar/Checks.hpp"

#include <algorithm>
#include <cstdlib>
#include <random>
#include <string>

namespace cibolo::parsegen::testing {

/// $CIBOLO_GRAMMAR_ROUNDS multiplies the number of random grammars.
inline std::size_t grammarCount(std::size_t usual) {
    const char* factor = std::getenv("CIBOLO_GRAMMAR_ROUNDS");
    return factor ? usual * std::stoul(factor) : usual;
}

enum class Precedences { None, Some };

class RandomGrammars {
public:
    RandomGrammars(unsigned seed, Precedences precedences) : random_(seed), precedences_(precedences) {}

    Grammar next() {
        while (true) {
            const Grammar grammar = draft();
            const Usefulness usefulness = findUseful(grammar);
            if (!usefulness.useful[addedStart]) continue;
            Grammar reduced = withoutUseless(grammar, usefulness).grammar;
            // Every reader numbers nonterminals by their first rules.
            const auto firstRule = [](const Nonterminal& each) { return each.rules.front(); };
            if (reduced.rules.size() > 3 && std::ranges::is_sorted(reduced.nonterminals, {}, firstRule)) return reduced;
        }
    }

    /// One nonterminal can also be any of twenty keywords, so that closures are large and many states shift alike.
    Grammar nextWithKeywords() {
        Grammar grammar = next();
        const auto anyNonterminal = [&] { return NonterminalId{1 + below(grammar.nonterminals.size() - 1)}; };
        const NonterminalId name = anyNonterminal();
        for (std::size_t index = 0; index < 20; ++index) {
            const std::string word = "k" + std::to_string(index);
            const TerminalId keyword = grammar.terminals.add({.name = word, .spelling = word});
            grammar.addRule({name, {keyword}});
            if (below(10) == 0) grammar.addRule({anyNonterminal(), {anyNonterminal(), keyword, anyNonterminal()}});
            if (below(10) == 0) grammar.addRule({anyNonterminal(), {keyword, anyNonterminal()}});
        }
        return grammar;
    }

private:
    std::size_t below(std::size_t bound) { return random_() % bound; }

    void addTerminals(Grammar& grammar) {
        std::vector<Precedence> levels;
        for (std::size_t level = 1; level <= 3; ++level)
            levels.push_back({level, static_cast<Associativity>(below(4)), ""});
        for (std::size_t count = 2 + below(3), index = 0; index < count; ++index) {
            const std::string name(1, static_cast<char>('a' + index));
            grammar.terminals.add({.name = name, .spelling = name});
            if (precedences_ != Precedences::None && below(3) > 0)
                grammar.terminals.back().precedence = levels[below(3)];
        }
    }

    Grammar draft() {
        Grammar grammar;
        addTerminals(grammar);
        const std::size_t nonterminals = 1 + below(5);
        const auto anyTerminal = [&] { return TerminalId{1 + below(grammar.terminals.size() - 1)}; };
        const auto anyNonterminal = [&] { return NonterminalId{1 + below(nonterminals)}; };
        for (std::size_t index = 0; index < nonterminals; ++index)
            grammar.nonterminals.add({.name = std::string(1, static_cast<char>('A' + index))});
        const std::size_t terminalShare = 4 + below(4);
        for (std::size_t index = 0, count = nonterminals + 1 + below(nonterminals + 3); index < count; ++index) {
            Rule rule{.left = index < nonterminals ? NonterminalId{index + 1} : anyNonterminal()};
            for (std::size_t length = below(8) == 0 ? 0 : 1 + below(3) + below(4) / 3; length > 0; --length)
                rule.right.push_back(below(10) < terminalShare ? Symbol(anyTerminal()) : Symbol(anyNonterminal()));
            rule.precedence = grammar.defaultPrecedence(rule.right);
            if (const auto& other = grammar.terminals[anyTerminal()].precedence; other && below(4) == 0)
                rule.precedence = other;
            grammar.addRule(std::move(rule));
        }
        grammar.setStart(NonterminalId{1});
        return grammar;
    }

    std::mt19937 random_;
    Precedences precedences_;
};

/// For the message of a failed test.
inline std::string listing(const Grammar& grammar) {
    std::string text = "\n";
    for (const RuleId rule : grammar.rules.ids()) text += grammar.text(rule) + '\n';
    return text;
}

} // namespace cibolo::parsegen::testing
