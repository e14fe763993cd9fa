// Slow and plain counterparts of the real algorithms.
#pragma once

#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/read/Read.hpp"

#include <set>
#include <stdexcept>

namespace cibolo::parsegen::testing {

/// Every sentence of at most `length` terminals: the least solution of the rules, read as equations between sets.
inline std::set<Sentence> languageUpTo(const Grammar& grammar, std::size_t length) {
    IndexVector<NonterminalId, std::set<Sentence>> derived(grammar.nonterminals.size());
    for (bool grew = true; grew;) {
        grew = false;
        for (const Rule& rule : grammar.rules) {
            std::set<Sentence> heads{{}};
            for (const Symbol symbol : rule.right) {
                const std::set<Sentence> tails =
                    symbol.isTerminal() ? std::set<Sentence>{{symbol.terminal()}} : derived[symbol.nonterminal()];
                std::set<Sentence> longer;
                for (const Sentence& head : heads) {
                    for (const Sentence& tail : tails) {
                        if (head.size() + tail.size() > length) continue;
                        Sentence both = head;
                        both.insert(both.end(), tail.begin(), tail.end());
                        longer.insert(both);
                    }
                }
                heads = longer;
            }
            for (const Sentence& sentence : heads) grew = derived[rule.left].insert(sentence).second || grew;
        }
    }
    return derived[addedStart];
}

inline std::vector<Sentence> allStringsUpTo(const Grammar& grammar, std::size_t length) {
    std::vector<Sentence> strings{{}};
    for (std::size_t next = 0; next < strings.size() && strings[next].size() < length; ++next) {
        for (TerminalId terminal{1}; terminal.value() < grammar.terminals.size(); ++terminal) {
            strings.push_back(Sentence(strings[next]));
            strings.back().push_back(terminal);
        }
    }
    return strings;
}

inline Grammar grammarOf(const std::string& text) {
    const Source source("test", text);
    Diagnostics diagnostics;
    const auto grammar = readGrammar(source, guessNotation(source, Tool::Parsegen), {}, diagnostics);
    if (!grammar) throw std::runtime_error(diagnostics.all().front().message);
    return *grammar;
}

} // namespace cibolo::parsegen::testing
