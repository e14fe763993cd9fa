// Random grammars go through real bison and through parsegen. The two reports must be equal, and so must all that the
// two parsers print: tokens read, actions run, messages, destructors and the trace.
// $CIBOLO_RANDOM_PARSERS raises the number of grammars.
#include "RandomGrammar.hpp"

#include "support/code/Template.hpp"
#include "support/system/Files.hpp"
#include "support/text/Strings.hpp"
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

constexpr std::size_t inputsPerGrammar = 60;

/// One grammar, with a program around it.
class Trial {
public:
    explicit Trial(std::uint32_t seed) : dice(seed), locations(dice.oneIn(2)), traced(!dice.oneIn(3)) {
        const std::string messages = dice.pick({"simple", "verbose", "verbose", "detailed", "custom"});
        define("parse.error", messages);
        define("parse.lac", dice.pick({"none", "none", "full"}));
        // Bison's canonical LR loses lookaheads on a few grammars, so only its default reductions are tried.
        define("lr.type", dice.pick({"lalr", "lalr", "ielr"}));
        if (dice.oneIn(3)) define("lr.default-reduction", dice.pick({"most", "consistent", "accepting"}));
        if (locations) options += "%locations\n";
        values.setFlag("locations", locations).setFlag("custom", messages == "custom").setFlag("traced", traced);
    }

    void define(const std::string& name, const std::string& value) {
        options += fmt::format("%define {} {}\n", name, value);
    }

    /// `compiler` builds parser.c; our parser must also pass it with every warning an error.
    void compare(RandomGrammar& grammar, const std::string& program, const std::string& compiler) {
        values.set("options", options)
            .set("declarations", grammar.declarations())
            .set("rules", replaceAll(grammar.rules(), "PLACE", locations ? "@$" : "0"));
        const std::string text =
            expandTemplate(readBytes(sourceDirectory() / "tests/differential/yyparse" / program), values);
        std::string inputs;
        for (std::size_t count = 0; count < inputsPerGrammar; ++count) inputs += grammar.input(count < 3);
        const Sandbox sandbox;
        sandbox.write("g.y", text);
        sandbox.write("inputs", inputs);
        const Outcome outcome = sandbox.run(fmt::format(
            R"(set -e
            # With a useless nonterminal, bison's IELR aborts, or loses lookaheads and rejects sentences.
            if grep -q 'lr.type ielr' g.y && bison -Flr.type=lalr -fsyntax-only g.y 2>&1 | grep -q 'useless in grammar'; then
              sed -i 's/lr.type ielr/lr.type lalr/' g.y
            fi
            try() {{
              mkdir $1; cd $1
              $1 -Wnone -Wother -Wmidrule-values {} {} -o parser.c ../g.y 2>log || cat log
              grep -oE '(unset|unused) value: .[$0-9]*|type clash' log | sort >warned
              {} $2 parser.c -o parser
              timeout 60 ./parser <../inputs >printed 2>traced || echo "the parser from $1 ends with status $?"
              [ ! -f parser.output ] || sed -i '/^Conflicts, explained$/,/^Grammar$/{{/^Grammar$/!d}}' parser.output
              cd ..
            }}
            try bison -w; try parsegen '-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror'
            diff -r -U8 -x log -x parser -x 'parser.c' -x '*.hh' bison parsegen | head -60
            grep -q '^result' parsegen/printed)",
            traced ? "-t" : "", dice.oneIn(4) ? "-ritemsets,lookaheads,solved" : "", compiler));
        EXPECT_TRUE(outcome.status == 0 && outcome.out.empty())
            << outcome.out << outcome.err << options << grammar.declarations().substr(0, 600) << grammar.rules();
    }

    Dice dice;
    bool locations;
    bool traced;
    std::string options;
    TemplateValues values;
};

void compareInC(std::uint32_t seed) {
    Trial trial(seed);
    Dice& dice = trial.dice;
    const std::string purity = dice.pick({"false", "false", "true", "full"});
    const bool pure = purity != "false";
    const bool parameter = dice.oneIn(3);
    const bool errorHasLocation = trial.locations && (purity == "full" || (pure && parameter));
    const bool prefixed = dice.oneIn(4);
    const bool typesAreTags = dice.oneIn(3);
    trial.define("api.pure", purity);
    if (dice.oneIn(3)) trial.define("api.push-pull", "both");
    if (prefixed) trial.define("api.prefix", "{zz}");
    if (parameter) trial.options += "%parse-param {int parameter}\n";
    trial.options += typesAreTags ? "%define api.value.type union\n" : "%union { int number; }\n";
    // YYBACKUP is only tried where it must fail: once it has worked, bison's parser may pop too much and crash.
    RandomGrammar grammar(dice, typesAreTags ? "int" : "number",
                          {"YYERROR", "YYERROR", "yyerrok", "yyerrok", "yyclearin", "YYACCEPT", "YYABORT", "YYNOMEM",
                           "yychar = '+'", "yynerrs = 0", "*(int *) (void *) &yylval = 77",
                           "if (yychar >= 0) YYBACKUP('*', yylval)", "break"});
    trial.values.setFlag("pure", pure)
        .setFlag("small_stack", dice.oneIn(3))
        .setFlag("parameter", parameter)
        .setFlag("custom_location", trial.locations && dice.oneIn(3))
        .setFlag("error_has_location", errorHasLocation)
        .set("lex_formals", !pure             ? "void"
                            : trial.locations ? "YYSTYPE *value, YYLTYPE *at"
                                              : "YYSTYPE *value")
        .set("error_formals",
             std::string(errorHasLocation ? "YYLTYPE *at, " : "") + (parameter ? "int parameter, " : ""))
        .set("parse_arguments", parameter ? "7" : "")
        .set("codes", grammar.tokenCodes(""))
        .set("error_code", prefixed ? "ZZerror" : "YYerror");
    trial.compare(grammar, "c-program.y.in",
                  dice.oneIn(4) ? dice.pick({"cc -std=c89", "cc -std=c17", "c++ -x c++"}) : quickCompiler());
}

void compareInCpp(std::uint32_t seed) {
    Trial trial(seed);
    Dice& dice = trial.dice;
    const bool variant = seed % 3 != 0;
    const bool tokenConstructor = seed % 3 == 1;
    trial.options += variant ? "%define api.value.type variant\n" : "%union { int number; }\n";
    if (tokenConstructor) trial.define("api.token.constructor", "true");
    const std::string thrown = trial.locations ? "@$, \"thrown\"" : "\"thrown\"";
    RandomGrammar grammar(dice, variant ? "int" : "number",
                          {"YYERROR", "YYERROR", "yyerrok", "yyerrok", "yyclearin", "YYACCEPT", "YYABORT", "throw 1",
                           "throw syntax_error(" + thrown + ")"});
    trial.values.setFlag("variant", variant)
        .setFlag("token_constructor", tokenConstructor)
        .set("here_first", trial.locations ? "here, " : "")
        .set("here_last", trial.locations ? ", here" : "")
        .set("codes", grammar.tokenCodes("yy::parser::token::"));
    trial.compare(grammar, "cpp-program.y.in", dice.pick({"c++ -x c++ -std=c++11", "c++ -x c++ -std=c++17"}));
}

class RandomParsers : public ::testing::TestWithParam<std::uint32_t> {};

TEST_P(RandomParsers, BehaveAsWithBison) {
    static const bool hasBison = hasProgram("bison");
    if (!hasBison) GTEST_SKIP() << "needs bison";
    if (GetParam() % 23 == 0 || GetParam() < 3)
        compareInCpp(GetParam());
    else
        compareInC(GetParam());
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomParsers, ::testing::Range(0U, seedCount("CIBOLO_RANDOM_PARSERS", 24)));

} // namespace
} // namespace cibolo::testing
