// On random scanners, grammars and texts, the pipe, the compiled program and the two pages give one result.
// $CIBOLO_RANDOM_PAIRS raises their number.
#include "tests/harness/Dice.hpp"
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

/// A token's rule, the terminal that takes it, and texts that it matches or that come close.
struct TokenChoice {
    std::string rule;
    std::string terminal;
    std::vector<std::string> texts;
};

const std::vector<TokenChoice> tokenChoices{
    {R"(IF = "if";)", R"("if")", {"if", "if", "if", "IF", "If"}},
    {"LET = 'let';", R"("let")", {"let", "LET", "Let"}},
    {"START = 'begin';", R"("BEGIN")", {"begin", "BEGIN", "bEgIn"}},
    {"YEAR = 'año';", R"("año")", {"año", "AÑO", "a\xF1o"}},
    {R"(BIG_X = "X"; SMALL_X = "x";)", R"("x")", {"x", "x", "x", "X"}},
    {R"(ENDS = "end if";)", R"("end if")", {"end if", "end if", "end  if"}},
    {R"(DOLLAR = "$";)", R"("$")", {"$"}},
    {R"(QUOTE = "\"";)", R"("\"")", {"\""}},
    {R"(WIDE = "漢";)", R"("漢")", {"漢"}},
    {"NUM = {[0-9]};", "<NUM>", {"1", "42", "007", "NUM"}},
    {R"(TEXT = "'" [^'\n]* "'";)", "<TEXT>", {"'a b'", "'字\t'", "'\xF1'", "'if'"}},
};

class RandomPair {
public:
    explicit RandomPair(std::uint32_t seed) : dice_(seed) {
        for (const TokenChoice& choice : tokenChoices)
            if (!dice_.oneIn(3) || tokens_.empty()) tokens_.push_back(choice);
        rules_.resize(2 + dice_.below(2));
        for (std::size_t left = 0; left < rules_.size(); ++left) {
            for (std::size_t count = 1 + dice_.below(3); count > 0; --count) {
                // Starting with a token, no rule can derive itself.
                std::vector<std::size_t>& right = rules_[left].emplace_back(1, dice_.below(tokens_.size()));
                for (std::size_t more = dice_.below(3); more > 0; --more)
                    right.push_back(dice_.below(tokens_.size() + rules_.size()));
            }
            rules_[left].push_back(left == 0 ? std::vector<std::size_t>{dice_.below(tokens_.size()), tokens_.size() + 1}
                                             : std::vector<std::size_t>());
        }
    }

    std::string scanner() const {
        std::string text = "ooo\n";
        for (const TokenChoice& token : tokens_) text += token.rule + '\n';
        return text + R"(WORD = {[a-zA-Z]}; BLANK = {[ \n]} -> skip; OPEN = "{" -> skip, push(comment);
                         mode comment; CLOSE = "}" -> skip, pop; INSIDE = [^] -> skip;)";
    }

    std::string grammar() const {
        std::string text = "All ::= N0+ ;\n";
        for (std::size_t left = 0; left < rules_.size(); ++left) {
            for (const std::vector<std::size_t>& right : rules_[left]) {
                text += fmt::format("N{} ::=", left);
                for (const std::size_t symbol : right)
                    text += symbol < tokens_.size() ? ' ' + tokens_[symbol].terminal
                                                    : fmt::format(" N{}", symbol - tokens_.size());
                text += " ;\n";
            }
        }
        return text;
    }

    /// Near to a sentence, and saved in one of several ways.
    std::string text() {
        std::string text = dice_.oneIn(8) ? "\xEF\xBB\xBF" : "";
        const std::string lineEnd = dice_.pick({"\n", "\r\n", "\r"});
        std::vector<std::size_t> pending{tokens_.size()};
        for (std::size_t freeChoices = dice_.below(6); !pending.empty();) {
            const std::size_t symbol = pending.back();
            pending.pop_back();
            if (symbol < tokens_.size()) {
                text += dice_.pick(tokens_[symbol].texts) + dice_.pick({" ", " ", " ", lineEnd, " {ñ} "});
                if (dice_.oneIn(25)) text += dice_.pick({"? ", "\xE9 ", "word "});
                continue;
            }
            const auto& choices = rules_[symbol - tokens_.size()];
            const auto& right = freeChoices > 0 ? choices[dice_.below(choices.size())] : choices.back();
            pending.insert(pending.end(), right.rbegin(), right.rend());
            if (freeChoices > 0) --freeChoices;
        }
        return text + dice_.pick({"", "", "\n", "\n", "{ open"});
    }

private:
    Dice dice_;
    std::vector<TokenChoice> tokens_;
    /// By nonterminal. A symbol is a place in tokens_, or past those a nonterminal.
    std::vector<std::vector<std::vector<std::size_t>>> rules_;
};

class RandomPairs : public ::testing::TestWithParam<std::uint32_t> {};

TEST_P(RandomPairs, TryingEqualsRunning) {
    if (!hasProgram("chromium")) GTEST_SKIP() << "needs chromium";
    RandomPair pair(GetParam());
    const Sandbox sandbox;
    sandbox.write("t.cim", pair.scanner());
    sandbox.write("t.bnf", pair.grammar());
    for (int number = 10; number < 34; ++number) sandbox.write(fmt::format("texts/{}", number), pair.text());
    const char* const algorithm = std::array{"slr", "ll1", "lalr", "lr1"}[GetParam() % 4];
    const Outcome outcome = sandbox.run(fmt::format(R"(bash "$SOURCE/tests/e2e/agreement/compare" {})", algorithm));
    EXPECT_EQ(outcome.out, "24 texts compared\n") << outcome.err << pair.scanner() << '\n' << pair.grammar();
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomPairs, ::testing::Range(0U, seedCount("CIBOLO_RANDOM_PAIRS", 4)));

} // namespace
} // namespace cibolo::testing
