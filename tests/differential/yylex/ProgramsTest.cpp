// Whole programs behave the same with lexgen as with flex: our own in programs/, and the examples in flex's package.
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <ostream>
#include <vector>

namespace cibolo::testing {
namespace {

void expectSame(const Outcome& theirs, const Outcome& ours) {
    EXPECT_EQ(ours.status, theirs.status);
    EXPECT_EQ(ours.out, theirs.out);
    EXPECT_EQ(ours.err, theirs.err);
}

std::string asTestName(std::string name) {
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == '.' || c == '-' || c == '/'; }, '_');
    return name;
}

class OwnPrograms : public ::testing::TestWithParam<std::string> {};

TEST_P(OwnPrograms, BehaveAsWithFlex) {
    if (!hasProgram("flex")) GTEST_SKIP() << "flex is not installed";
    const auto build = [&](const Sandbox& sandbox, std::string_view wrapper, std::string_view flags) {
        return sandbox.run(fmt::format(
            R"({0} flex -w -o program.c "$SOURCE/tests/differential/yylex/programs/{1}" && {0} {2} {3} program.c)",
            wrapper, GetParam(), GetParam().ends_with(".ll") ? "c++ -x c++" : "cc -std=c99", flags));
    };
    const Sandbox theirs;
    const Sandbox ours;
    // A scanner that flex generated cannot include its own header.
    const Outcome theirBuild = build(theirs, "", "-w -Dmy_HEADER_H");
    ASSERT_EQ(theirBuild.status, 0) << theirBuild.err;
    const Outcome ourBuild = build(ours, "with-cibolo", "-Wall -Wextra -Wpedantic -Wconversion -Werror");
    ASSERT_EQ(ourBuild.status, 0) << ourBuild.err;
    const Outcome expected = theirs.run("./a.out");
    EXPECT_EQ(expected.status, 0);
    EXPECT_NE(expected.out, "");
    expectSame(expected, ours.run("./a.out"));
}

INSTANTIATE_TEST_SUITE_P(Yylex, OwnPrograms,
                         ::testing::Values("buffers.l", "class.ll", "debug.l", "edited-ahead.l", "hooks.l",
                                           "loose-forms.l", "oddities.l", "old-lex.l", "private-class.ll",
                                           "private-names.l", "private-reentrant.l", "reentrant.l", "shared-actions.l"),
                         [](const auto& each) { return asTestName(each.param); });

const std::filesystem::path flexExamples = "/usr/share/doc/flex/examples";

struct Example {
    std::string scanner;
    std::string arguments = {};
    std::string input = {}; ///< read before the package's data files

    friend std::ostream& operator<<(std::ostream& out, const Example& example) { return out << example.scanner; }
};

std::vector<Example> examples() {
    std::vector<Example> all{{"manual/cat.lex", "data data"},
                             {"manual/expr.lex", "", "1+2*3\n(4-1)^2/8\n"},
                             {"manual/front.lex", "", "I stroll with the dog.\nJohn runs quickly!\n"},
                             {"manual/j2t.lex", "", "\n= A =\n\n:alpha: /al'f*/ n. See {beta} and *this*, `quoted'.\n"},
                             {"manual/numbers.lex", "", "0x1F 017 12u 1.5e3f 'a' 09\n"},
                             {"manual/pascal.lex", "", "program p; { c } (* d *) begin x := 1.5; writeln('a') end.\n"},
                             {"manual/replace.lex", "ab AB", "yy YY \"yy\" /* yy */\n"},
                             {"manual/userinit.lex", "", "data\n"},
                             {"manual/wc.lex", "data"},
                             {"testxxLexer.l", "", "name 1.5e3 \"text\" /* a * b */ last\n"}};
    for (const char* name : {"dates", "eof_rules", "myname", "myname2", "pas_include", "reject", "string1", "string2",
                             "unput", "user_act", "yymore", "yymore2"})
        all.push_back({fmt::format("manual/{}.lex", name)});
    for (int number = 1; number <= 5; ++number) all.push_back({fmt::format("fastwc/wc{}.l", number)});
    return all;
}

class FlexExamples : public ::testing::TestWithParam<Example> {};

/// Some of the examples are faulty. With those, both must fail at the same step.
TEST_P(FlexExamples, BehaveAsWithFlex) {
    const Example& example = GetParam();
    if (!hasProgram("flex") || !hasProgram("bison") || !exists(flexExamples / example.scanner))
        GTEST_SKIP() << "this needs bison, and flex with its examples";
    const auto outcomeWith = [&](std::string_view wrapper) {
        const Sandbox sandbox;
        sandbox.write("first", example.input);
        return sandbox.run(fmt::format(R"(scanner={0}/{1}
            cat first {0}/manual/*.dat {0}/manual/*.txt >data
            if [ -f "${{scanner%.*}}.y" ]; then bison -d -y "${{scanner%.*}}.y" 2>log; fi
            {2} flex -i -I "$scanner" 2>log || exit 100
            if [ -f lex.yy.cc ]; then {2} c++ -w lex.yy.cc; else {2} cc -w ./*.c -lfl -lm; fi 2>log || exit 101
            LOGNAME=name HOST=host HOSTTYPE=type HOME=home timeout 10 ./a.out {3} <data)",
                                       flexExamples.string(), example.scanner, wrapper, example.arguments));
    };
    const Outcome theirs = outcomeWith("");
    RecordProperty("exit", theirs.status);
    expectSame(theirs, outcomeWith("with-cibolo"));
}

INSTANTIATE_TEST_SUITE_P(Yylex, FlexExamples, ::testing::ValuesIn(examples()),
                         [](const auto& each) { return asTestName(each.param.scanner); });

} // namespace
} // namespace cibolo::testing
