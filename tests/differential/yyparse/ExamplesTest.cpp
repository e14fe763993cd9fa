// The examples that Debian's bison package installs are built by their own Makefiles, once with bison and once under
// with-cibolo, and must print the same. They stay where they are: none is part of this project.
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

namespace cibolo::testing {
namespace {

struct Example {
    std::string folder;
    std::string program;
    std::string tracing; ///< a command that runs it with its trace on
    std::string input;
    std::string needs = "/usr/share/doc/bison/examples/README.md";
};

const char* const sums = "1 + 2 * 3\n(4 - 1) / 0\n1 + + 2\n((7)\n5 # 5\n8\n";

std::vector<Example> examples() {
    return {
        {"c/calc", "calc", "./calc -p", sums},
        {"c/pushcalc", "calc", "./calc -p", sums},
        {"c/lexcalc", "lexcalc", "./lexcalc -p", sums},
        {"c/reccalc", "reccalc", "YYDEBUG=1 ./reccalc", sums},
        {"c/glr", "c++-types", "echo 'T (x) = y + z; T x y;' | ./c++-types -p",
         "T (x) + y;\nT (x);\nT (y) = z + q;\nT (y y) = z;\nz + q;\n"},
        {"c/rpcalc", "rpcalc", "true", "1 2 +\n3 4 ^ n\n1 +\n"},
        {"c/mfcalc", "mfcalc", "./mfcalc -p", "x = sqrt(16)\nx ^ 2 - 1\nx x\n-x\n"},
        {"c/bistromathic", "bistromathic", "./bistromathic -p", "x = 2\n(x + +)\n1 / 0\n1 2\n3 @\nsin\t\t\nexit\n",
         "/usr/include/readline/readline.h"},
        {"c++", "simple", "true", ""},
        {"c++", "variant", "YYDEBUG=1 ./variant", ""},
        {"c++", "variant-11", "YYDEBUG=1 ./variant-11", ""},
        {"c++/calc++", "calc++", "./calc++ -p -", "a := 3\nb := a * (a + 1)\nb - ) 2\n"},
    };
}

std::ostream& operator<<(std::ostream& out, const Example& example) {
    return out << example.folder << '/' << example.program;
}

class BisonExample : public ::testing::TestWithParam<Example> {};

TEST_P(BisonExample, BehavesTheSame) {
    const Example& example = GetParam();
    const std::string folder = "/usr/share/doc/bison/examples/" + example.folder;
    if (!hasProgram("bison") || !hasProgram("flex") || !std::filesystem::exists(folder) ||
        !std::filesystem::exists(example.needs))
        GTEST_SKIP() << "needs flex, bison and " << example.needs;
    const Sandbox sandbox;
    sandbox.write("input", example.input);
    // Bison's --html needs xsltproc, and shows nothing that is compared. One %printer shows addresses, and
    // so does bison for the file in which a location ends, where we show its name: here that is "-".
    const Outcome outcome = sandbox.run(fmt::format(
        R"(try() {{
          cp -r {0} $1; cd $1; sed -i 's/ --html//' Makefile; echo .SECONDARY: >>Makefile
          $2 make {1} CFLAGS='-Wl,--no-as-needed -lm' >log 2>&1 || cat log
          {{ ./{1} $([ {1} = calc++ ] && echo -) <../input; echo "status $?"; {2} <../input; }} 2>&1 |
            sed 's/0x[0-9a-f]*//g; s/--:/-:/' >printed
          cd ..
        }}
        try theirs; try ours with-cibolo
        diff theirs/printed ours/printed || exit
        grep -qs 'parsegen (Cibolo)' ours/*.c* && grep -q 'status [012]$' ours/printed || ! tail ours/printed)",
        folder, example.program, example.tracing));
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

std::string exampleName(const ::testing::TestParamInfo<Example>& info) {
    std::string name = info.param.folder + '_' + info.param.program;
    std::replace(name.begin(), name.end(), '+', 'p');
    std::replace_if(
        name.begin(), name.end(), [](char byte) { return byte == '/' || byte == '-'; }, '_');
    return name;
}

INSTANTIATE_TEST_SUITE_P(Debian, BisonExample, ::testing::ValuesIn(examples()), exampleName);

} // namespace
} // namespace cibolo::testing
