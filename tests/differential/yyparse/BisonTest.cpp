// Random grammars go through real bison and through parsegen. The two reports must be equal, and so must all that the
// two parsers print: tokens read, actions run, messages, destructors and the trace.
// CIBOLO_TEST_SCALE multiplies the number of grammars.
#include "RandomGrammar.hpp"

#include "support/InputFiles.hpp"
#include "support/Strings.hpp"
#include "support/Template.hpp"
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cstdlib>

namespace cibolo::testing {
namespace {

constexpr std::size_t inputsPerGrammar = 60;

std::uint32_t scaled(std::uint32_t count) {
    const char* scale = std::getenv("CIBOLO_TEST_SCALE");
    return count * (scale ? static_cast<std::uint32_t>(std::atoi(scale)) : 1);
}

/// One grammar, with a program around it.
class Trial {
public:
    explicit Trial(std::uint32_t seed) : dice(seed), locations(dice.oneIn(2)) {
        const std::string messages = dice.pick({"simple", "verbose", "verbose", "detailed", "custom"});
        define("parse.error", messages);
        define("parse.lac", dice.pick({"none", "none", "full"}));
        // Bison's canonical LR loses lookaheads on a few grammars, so only its default reductions are tried.
        define("lr.type", dice.pick({"lalr", "lalr", "ielr"}));
        if (dice.oneIn(3)) define("lr.default-reduction", dice.pick({"most", "consistent", "accepting"}));
        if (locations) options += "%locations\n";
        values.setFlag("locations", locations).setFlag("custom", messages == "custom");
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
        for (std::size_t count = 0; count < inputsPerGrammar; ++count) inputs += grammar.input();
        const Sandbox sandbox;
        sandbox.write("g.y", text);
        sandbox.write("inputs", inputs);
        const Outcome outcome = sandbox.run(fmt::format(
            R"(set -e
            try() {{
              mkdir $1; cd $1
              $1 -Wnone -t -ritemsets,lookaheads,solved -o parser.c ../g.y
              {} $2 parser.c -o parser
              timeout 5 ./parser <../inputs >printed 2>traced || echo "the parser from $1 ends with status $?"
              sed -i '/^Conflicts, explained$/,/^Grammar$/{{/^Grammar$/!d}}' parser.output
              cd ..
            }}
            try bison -w; try parsegen '-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror'
            for file in parser.output printed traced; do diff -U8 bison/$file parsegen/$file | head -40; done
            grep -q '^result' parsegen/printed)",
            compiler));
        EXPECT_TRUE(outcome.status == 0 && outcome.out.empty())
            << outcome.out << outcome.err << options << grammar.declarations().substr(0, 600) << grammar.rules();
    }

    Dice dice;
    bool locations;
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
                           "yychar = '+'", "if (yychar >= 0) YYBACKUP('*', yylval)", "break"});
    trial.values.setFlag("pure", pure)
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
    trial.compare(grammar, "c-program.y.in", dice.pick({"cc -std=c89", "cc -std=c17", "c++ -x c++"}));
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

TEST(Bison, CParsersBehaveTheSame) {
    if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    for (std::uint32_t seed = 1; seed <= scaled(12); ++seed) {
        SCOPED_TRACE(fmt::format("seed {}", seed));
        compareInC(seed);
    }
}

TEST(Bison, CppParsersBehaveTheSame) {
    if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    for (std::uint32_t seed = 1; seed <= scaled(3); ++seed) {
        SCOPED_TRACE(fmt::format("seed {}", seed));
        compareInCpp(seed);
    }
}

} // namespace
} // namespace cibolo::testing
