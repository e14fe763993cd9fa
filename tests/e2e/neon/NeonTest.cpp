// The runtime's NEON code, under qemu-user, gives the tokens and positions that this machine's plain loop gives.
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

#include <random>

namespace cibolo::testing {
namespace {

const char* const neonRules = R"(ooo
BLANK  = [ \t\n]+ -> skip;
NAME   = [\p{L}_]+;
NUMBER = [0-9]+ ("." [0-9]+)?;
SIGN   = [!#-/:-@] | "...";
REMARK = "//" [^\n]* -> skip;
QUOTE  = ["] -> push(text);
mode text;
UNQUOTE = ["\n] -> pop;
INSIDE  = [^"\n]+;
)";

/// Lists the tokens of standard input by the method that its argument numbers.
const char* const neonLister = R"(#include "Scanner.hpp"
#include "cibolo/detail/LaneVectors.hpp"
#include "cibolo/detail/PositionMapper.hpp"

#include <iostream>

int main(int, char** argv) {
    cibolo::ScanOptions options;
    options.method = static_cast<cibolo::ScanMethod>(std::stoi(argv[1]));
    options.keepSkipped = argv[2] != nullptr;
    if (cibolo::detail::nativeLaneVectors(options.method) && cibolo::detail::nativeMapPass(options.method))
        std::cerr << "vectors";
    std::ios::sync_with_stdio(false);
    rules::Scanner scanner{std::cin, options};
    for (const rules::Token& token : scanner)
        std::cout << scanner.position(token) << ' ' << scanner.name(token.kind) << ' ' << token.text.size() << '\n';
}
)";

std::string damagedText() {
    const std::string pieces[] = {"word", " ", "\n", "1.",   "..",       "\"",          "//",
                                  "ñ",    "€", "😀",  "\x80", "\xE2\x82", "\xED\xA0\x80"};
    std::mt19937 random(8);
    std::string text;
    // Each stretch takes from fewer or more of the pieces, so that some are valid UTF-8 and some are not.
    for (std::size_t count = 0; count < 20'000; ++count)
        text += pieces[random() % (1 + count / 200 % std::size(pieces))];
    return text;
}

TEST(Neon, GivesWhatThePlainLoopGives) {
    if (!hasProgram(CIBOLO_ARM_CXX) || !hasProgram(CIBOLO_ARM_QEMU))
        GTEST_SKIP() << "needs the packages g++-aarch64-linux-gnu and qemu-user";
    const Sandbox sandbox;
    sandbox.write("rules.cim", neonRules);
    sandbox.write("lister.cpp", neonLister);
    sandbox.write("damaged", damagedText());
    const std::string compiler = (hasProgram("ccache") ? "ccache " : "") + shellQuoted(CIBOLO_ARM_CXX);
    const Outcome built = sandbox.run(R"(set -e
        cat "$SOURCE"/docs/*.md "$SOURCE"/runtime/src/*/*.cpp damaged >text
        lexgen rules.cim --copy-runtime
        build-program native Scanner.cpp lister.cpp
        grep -v /parse/ CiboloRuntime.cpp | cat - Scanner.cpp lister.cpp >all.cpp
        )" + compiler + " -std=c++17 -O2 -Wall -Wextra -Wconversion -Werror -ffunction-sections -c all.cpp\n" +
                                      shellQuoted(CIBOLO_ARM_CXX) + " -static -Wl,--gc-sections all.o -o arm");
    ASSERT_EQ(built.status, 0) << built.err;

    for (const std::string skipped : {"", " keep"}) {
        const Outcome expected = sandbox.run("./native 0" + skipped + " <text");
        ASSERT_GT(expected.out.size(), 100'000U);
        for (const std::string method : {"1", "2"}) {
            const Outcome found = sandbox.run(shellQuoted(CIBOLO_ARM_QEMU) + " ./arm " + method + skipped + " <text");
            EXPECT_EQ(found.err, method == "2" ? "vectors" : "");
            EXPECT_TRUE(found.out == expected.out) << "method " << method << skipped;
        }
    }
}

} // namespace
} // namespace cibolo::testing
