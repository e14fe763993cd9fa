// Random cim specifications, through lexgen --run, against their translations, through real flex.
#include "../../unit/automaton/Expression.hpp"
#include "support/text/Strings.hpp"
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

const std::vector<Atom> atoms{{"\"a\"", "a", U"a"},      {"\"b\"", "b", U"b"},
                              {"\"c\"", "c", U"c"},      {"early", "[ab]", U"ab"},
                              {"'b'", "(?i:b)", U"bB"},  {"[^a]", "[^a]", U"a", true},
                              {"\"\\n\"", "\\n", U"\n"}, {"[a-c] - [b]", "([a-c]{-}[b])", U"ac"}};

/// All translations share one flex file, each with two start conditions of its own, so as to compile only once.
constexpr const char* flexHead = R"(%option noyywrap nounput noinput stack noyy_top_state
%{
static void show(int number) {
    const char* next;
    printf("%d \"", number);
    for (next = yytext; *next; ++next) *next == '\n' ? fputs("\\n", stdout) : putchar(*next);
    puts("\"");
}
%}
)";

constexpr const char* flexTail = R"(<*>.|\n show(0);
%%
int main(int argc, char** argv) {
    (void)argc;
    BEGIN(1 + 2 * atoi(argv[1]));
    return yylex();
}
)";

struct Translation {
    std::string cim = "early = [ab];\nooo\nmode inner;\n";
    std::string flexRules;
};

/// flex mishandles context where both sides vary, and loops on an empty lexeme, so neither is tried here.
void addPattern(Translation& both, Dice& dice) {
    const Expression lexeme = randomExpression(dice, atoms, 3);
    const std::string anchor = dice.oneIn(6) ? "^" : "";
    both.cim += anchor + written(lexeme);
    both.flexRules += anchor + written(lexeme, Spelling::Flex);
    if (matchesEmpty(lexeme) || !dice.oneIn(4)) return;
    for (const bool isFirst : {true, false}) {
        const Atom& atom = atoms[dice.below(3)];
        both.cim += (isFirst ? " / " : " ") + atom.cim;
        both.flexRules += (isFirst ? "/" : "") + atom.flex;
    }
}

Translation randomTranslation(unsigned index, Dice& dice) {
    Translation both;
    for (unsigned rule = 1, count = 2 + dice.below(6); rule <= count; ++rule) {
        const unsigned place = dice.below(4);
        both.cim += fmt::format("mode {}; r{} = ",
                                place == 0   ? "initial"
                                : place == 1 ? "inner"
                                             : "initial, inner",
                                rule);
        both.flexRules +=
            place < 2 ? fmt::format("<{}{}>", place == 0 ? "OUT" : "IN", index) : fmt::format("<OUT{0},IN{0}>", index);
        addPattern(both, dice);
        const bool skips = dice.oneIn(5);
        const bool pushes = place != 1 && dice.oneIn(3);
        std::vector<std::string> actions;
        if (skips) actions.emplace_back("skip");
        if (pushes || place == 1) actions.emplace_back(pushes ? "push(inner)" : "pop");
        both.cim += (actions.empty() ? "" : " -> " + join(actions, ", ")) + ";\n";
        const std::string change = pushes       ? fmt::format("yy_push_state(IN{});", index)
                                   : place == 1 ? "yy_pop_state();"
                                                : "";
        both.flexRules += fmt::format(" {{ {} {} }}\n", skips ? "" : fmt::format("show({});", rule), change);
    }
    return both;
}

void compareBatch(Dice& dice, unsigned size) {
    const Sandbox sandbox;
    std::vector<Translation> batch;
    std::string conditions;
    std::string rules;
    for (unsigned index = 0; index < size; ++index) {
        batch.push_back(randomTranslation(index, dice));
        conditions += fmt::format("%x OUT{0} IN{0}\n", index);
        rules += batch.back().flexRules;
    }
    sandbox.write("all.l", flexHead + conditions + "%%\n" + rules + flexTail);
    const Outcome built = sandbox.run("flex -w -Ca all.l && cc -w lex.yy.c -o oracle");
    ASSERT_EQ(built.status, 0) << built.err;

    for (unsigned index = 0; index < size; ++index) {
        const std::u32string input = randomCharacters(dice, U"aaabbBcc\n", 600);
        sandbox.write("input", std::string(input.begin(), input.end()));
        sandbox.write("one.cim", batch[index].cim);
        const Outcome ours =
            sandbox.run(R"(lexgen one.cim --run input | cut -f2,3 | sed '$d; s/^r//; s/^$error/0/; s/\t/ /')");
        ASSERT_EQ(ours.out, sandbox.run(fmt::format("./oracle {} <input", index)).out) << batch[index].cim << ours.err;
    }
}

TEST(CimAgainstFlex, SameTokensOnRandomInput) {
    if (!hasProgram("flex") || !hasProgram("cc")) GTEST_SKIP() << "needs flex and cc";
    Dice dice(1988);
    for (unsigned batch = 0; batch < scaledCases(3) && !HasFailure(); ++batch) compareBatch(dice, 40);
}

} // namespace
} // namespace cibolo::testing
