// A random grammar, typed in the ways that people have, is read as the grammar that it is.
#include "Earley.hpp"
#include "Fixture.hpp"

#include <fmt/core.h>

#include <regex>

namespace cibolo::parsegen {
namespace {

std::pair<std::optional<Grammar>, Diagnostics> readTyped(const std::string& text, ReadOptions options = {}) {
    const Source source("typed.txt", text);
    Diagnostics diagnostics;
    options.isOnlyViewed = true;
    const Notation notation = confirmGuess(guessNotation(source, Tool::Parsegen), source, {});
    auto grammar = readGrammar(source, notation, {}, diagnostics, options);
    return {std::move(grammar), std::move(diagnostics)};
}

/// One way to type plain rules.
struct Habits {
    std::string sign;
    std::string nonterminal; ///< a format
    std::string terminal;
    std::string blank;
    std::string bar;
    std::string empty;
    std::string end;
    std::string number;
    std::string title;
};

Habits anyHabits(RandomCases& cases) {
    const auto among = [&](const std::vector<std::string>& choices) { return choices[cases.below(choices.size())]; };
    Habits habits{.sign = among({"->", " -> ", " → ", " --> ", " ::= ", " := ", " = ", " : "})};
    const bool isArrow = habits.sign.find_first_of(":=") == std::string::npos;
    habits.nonterminal = among({"{}", "<{}>"});
    habits.terminal = isArrow ? "{}" : among({"{}", "'{}'", "“{}”"});
    habits.blank =
        (isArrow && habits.nonterminal == "{}") || (!isArrow && habits.nonterminal != "{}") ? among({"", " "}) : " ";
    habits.bar = among({"|", " | ", "\n    | ", " |\n    "});
    habits.empty = among({"ε", "λ", "''", "%empty", "\\epsilon", "Epsilon", "ɛ"});
    habits.end = among({"", " .", " // what comes next", " /* one more rule */"});
    habits.number = among({"", "{}. ", "({}) "});
    habits.title = among({"", "Exercise two\n\n", "Gramática\n=========\n", "3\n"});
    return habits;
}

std::string typed(const Grammar& grammar, const Habits& habits) {
    const auto spelt = [&](Symbol symbol) {
        return fmt::format(fmt::runtime(symbol.isTerminal() ? habits.terminal : habits.nonterminal),
                           grammar.name(symbol));
    };
    std::string text = habits.title;
    for (NonterminalId left{1}; left.value() < grammar.nonterminals.size(); ++left) {
        std::vector<std::string> alternatives;
        for (const RuleId rule : grammar.nonterminals[left].rules) {
            std::vector<std::string> symbols;
            for (const Symbol symbol : grammar.rules[rule].right) symbols.push_back(spelt(symbol));
            alternatives.push_back(symbols.empty() ? habits.empty : join(symbols, habits.blank));
        }
        text += fmt::format(fmt::runtime(habits.number), left.value()) + spelt(left) + habits.sign +
                join(alternatives, habits.bar) + habits.end + '\n';
    }
    return text;
}

std::string rulesOf(const Grammar& grammar) {
    std::string text;
    for (RuleId rule{1}; rule.value() < grammar.rules.size(); ++rule) {
        text += grammar.name(grammar.rules[rule].left) + ':';
        for (const Symbol symbol : grammar.rules[rule].right)
            text += (symbol.isTerminal() ? " t" : " n") + grammar.name(symbol);
        text += '\n';
    }
    return replaceAll(replaceAll(text, "<", ""), ">", "");
}

TEST(TypedGrammars, AreReadAsMeantOrGetAWarningThatSettlesIt) {
    RandomCases cases;
    for (std::size_t round = scaled(2000); round > 0; --round) {
        const Grammar meant = cases.grammar();
        const std::string text = typed(meant, anyHabits(cases));
        auto [read, diagnostics] = readTyped(text);
        const auto namesLetters = [](const Diagnostic& message) {
            return message.fixText.find("--letters") != std::string::npos;
        };
        if (std::ranges::any_of(diagnostics.all(), namesLetters)) read = readTyped(text, {.runs = Runs::Letters}).first;
        ASSERT_EQ(read ? rulesOf(*read) : "refused", rulesOf(meant)) << text;
    }
}

/// One expression over a, b and c, in three EBNFs and as a regular expression.
struct Expression {
    std::string wirth;
    std::string iso;
    std::string w3c;
    std::string regex;
};

Expression anyExpression(RandomCases& cases, std::size_t depth) {
    const std::size_t kind = depth == 0 ? cases.below(2) : 2 + cases.below(6);
    const std::string letter(1, static_cast<char>('a' + cases.below(3)));
    if (kind == 0) return {'"' + letter + '"', '\'' + letter + '\'', '\'' + letter + '\'', letter};
    if (kind == 1) return {R"("a" .. "b")", R"(("a" | "b"))", "[a-b]", "[ab]"};
    const Expression one = anyExpression(cases, cases.below(depth));
    const Expression two = anyExpression(cases, cases.below(depth));
    const auto joined = [&](const char* wirth, const char* iso, const char* w3c, const char* regex) {
        return Expression{
            fmt::format(fmt::runtime(wirth), one.wirth, two.wirth), fmt::format(fmt::runtime(iso), one.iso, two.iso),
            fmt::format(fmt::runtime(w3c), one.w3c, two.w3c), fmt::format(fmt::runtime(regex), one.regex, two.regex)};
    };
    if (kind == 2) return joined("({} | {})", "({} | {})", "({} | {})", "(?:{}|{})");
    // What repeats starts with a letter, since the regular expression would be slow on anything that can be empty.
    if (kind == 3) return joined(R"({{ "c" {} }})", "{{'c', {}}}", "('c' {})*", "(?:c{})*");
    if (kind == 4) return joined(R"("c" {0} {{"c" {0}}})", "{{'c', {}}}-", "('c' {})+", "(?:c{})+");
    if (kind == 5) return joined(R"([ {} "a" ])", "[{}, 'a']", "({} 'a')?", "(?:{}a)?");
    return joined("{} {}", "{}, {}", "{} {}", "{}{}");
}

bool accepts(const Grammar& grammar, const std::string& letters) {
    Earley earley(grammar);
    for (const char letter : letters)
        if (!earley.take(sentenceFrom(grammar, std::string(1, letter)).front())) return false;
    return earley.expected().contains(endMarker);
}

TEST(TypedGrammars, EveryEbnfGivesTheLanguageOfItsRegularExpression) {
    RandomCases cases;
    std::vector<std::string> texts{""};
    for (std::size_t shorter = 0; texts[shorter].size() < 3; ++shorter)
        for (const char letter : {'a', 'b', 'c'}) texts.push_back(texts[shorter] + letter);
    for (std::size_t round = scaled(60); round > 0; --round) {
        const Expression expression = anyExpression(cases, 3);
        const std::regex reference(expression.regex);
        for (const std::string& file :
             {"all = " + expression.wirth + " .\n", "(* ISO *) the whole = " + expression.iso + ";\n",
              "[1] all ::= " + expression.w3c + " /* W3C style */\n"}) {
            const std::optional<Grammar> grammar = readTyped(file).first;
            for (const std::string& text : texts)
                ASSERT_EQ(grammar && accepts(*grammar, text), std::regex_match(text, reference))
                    << file << "on '" << text << "'";
        }
    }
}

} // namespace
} // namespace cibolo::parsegen
