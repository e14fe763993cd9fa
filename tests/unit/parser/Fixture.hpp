// Grammars and inputs for the tests of the drivers.
#pragma once

#include "cibolo/Tree.hpp"
#include "parsegen/grammar/Checks.hpp"
#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/read/Read.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "support/text/Strings.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <random>
#include <sstream>

namespace cibolo::parsegen {

inline Grammar grammarFrom(const std::string& text, Notation notation = Notation::Arrow) {
    Diagnostics diagnostics;
    return readGrammar(Source("test", text), notation, {}, diagnostics).value();
}

/// Terminal names with blanks between.
inline Sentence sentenceFrom(const Grammar& grammar, std::string_view names) {
    Sentence sentence;
    for (const std::string_view name : split(names, " ")) {
        TerminalId id{1};
        while (id.value() < grammar.terminals.size() && grammar.terminals[id].name != name) ++id;
        if (!name.empty()) sentence.push_back(id);
    }
    return sentence;
}

/// A token's text is "t", and its column is its place in the sentence, from 1.
class SentenceReader final : public detail::TokenReader {
public:
    explicit SentenceReader(Sentence sentence) : sentence_(std::move(sentence)) {}

    detail::InputToken next() override {
        if (read_++ >= sentence_.size()) return {"", 0, 0};
        return {"t", 1, sentence_[read_ - 1].value()};
    }
    Position position(const char*) const override { return {1, read_, read_ - 1}; }
    std::size_t tokensRead() const { return read_; }

private:
    Sentence sentence_;
    std::size_t read_ = 0;
};

/// The tables of one parser, kept in place.
struct Parser {
    explicit Parser(PackedTables made) : packed(std::move(made)), tables(packed.view()) {}

    ParseResult<Tree> parse(const Sentence& sentence, const ParseOptions& options = {}) const {
        SentenceReader reader(sentence);
        return detail::parseTree(tables, reader, options);
    }

    PackedTables packed;
    detail::ParseTables tables;
};

enum class Method { Lr, Ll };

inline Parser parserFor(const Grammar& grammar, Method method) {
    return Parser(method == Method::Ll
                      ? packLl(grammar, buildLlTable(grammar))
                      : packLr(grammar, buildActionTable(grammar, {LrAlgorithm::Lalr}), LrPacking::Fast));
}

template <class Printable>
std::string printed(const Printable& value) {
    std::ostringstream out;
    out << value;
    return out.str();
}

inline std::string printedErrors(const ParseResult<void>& result) {
    std::string text;
    for (const SyntaxError& error : result.errors()) text += printed(error) + '\n';
    return text;
}

/// $CIBOLO_TEST_SCALE multiplies the number of random cases.
inline std::size_t scaled(std::size_t cases) {
    const char* const scale = std::getenv("CIBOLO_TEST_SCALE");
    return scale ? cases * std::stoul(scale) : cases;
}

class RandomCases {
public:
    std::size_t below(std::size_t bound) { return random_() % bound; }

    /// Small, with no useless symbol and no cycle; often left-recursive, directly or not.
    Grammar grammar() {
        for (;;) {
            Grammar made = anyGrammar();
            const Usefulness usefulness = findUseful(made);
            if (std::count(usefulness.useful.begin(), usefulness.useful.end(), false) == 0 && findCycles(made).empty())
                return made;
        }
    }

    /// A sentence with `edits` tokens inserted, deleted or replaced.
    Sentence input(const Grammar& grammar, std::size_t edits) {
        Sentence sentence = SentenceGenerator(grammar, random_()).next(10);
        for (; edits > 0; --edits) {
            auto place = sentence.begin() + static_cast<std::ptrdiff_t>(below(sentence.size() + 1));
            const bool deletes = place != sentence.end() && below(3) > 0;
            if (deletes) place = sentence.erase(place);
            if (!deletes || below(2) == 0) sentence.emplace(place, 1 + below(grammar.terminals.size() - 1));
        }
        return sentence;
    }

private:
    Grammar anyGrammar() {
        Grammar made;
        const std::size_t terminals = 2 + below(5);
        const std::size_t nonterminals = 1 + below(4);
        for (std::size_t index = 0; index < terminals; ++index) {
            const std::string name(1, static_cast<char>('a' + index));
            made.terminals.add({name, name});
        }
        for (std::size_t index = 0; index < nonterminals; ++index)
            made.nonterminals.add({std::string(1, static_cast<char>('A' + index))});
        for (std::size_t left = 1; left <= nonterminals; ++left) {
            for (std::size_t rules = 1 + below(3); rules > 0; --rules) {
                std::vector<Symbol> right(below(8) == 0 ? 0 : 1 + below(3));
                for (Symbol& symbol : right)
                    symbol = below(&symbol == right.data() ? 2 : 4) == 0
                                 ? Symbol(NonterminalId{1 + below(nonterminals)})
                                 : Symbol(TerminalId{1 + below(terminals)});
                made.addRule({NonterminalId{left}, right});
            }
        }
        made.setStart(NonterminalId{1});
        return made;
    }

    std::mt19937_64 random_{1988};
};

inline std::string describe(const Grammar& grammar, const Sentence& input = {}) {
    std::string text;
    for (const RuleId rule : grammar.rules.ids()) text += grammar.text(rule) + '\n';
    return text + "input: " + grammar.text(std::vector<Symbol>(input.begin(), input.end()));
}

} // namespace cibolo::parsegen
