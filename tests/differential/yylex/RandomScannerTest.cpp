// Random scanners print the same, byte for byte, whether flex or lexgen made them.
// $CIBOLO_RANDOM_SCANNERS raises their number.
#include "RandomScanner.hpp"

#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cstdlib>

namespace cibolo::testing {
namespace {

unsigned scannerCount() {
    const char* asked = std::getenv("CIBOLO_RANDOM_SCANNERS");
    return asked ? static_cast<unsigned>(std::stoul(asked)) : 16;
}

/// Lanes are so short that every input crosses many blocks, and every failure is remembered.
std::string engineFlags(unsigned seed) {
    constexpr int laneLengths[] = {4, 6, 10, 4, 20, 0, 4};
    std::string flags = fmt::format("-DYY_LANE_LENGTH={}", laneLengths[seed % std::size(laneLengths)]);
    if (seed % 2 == 0) flags += " -DYY_SHORT_FAILURE=1";
    if (seed % 3 == 1) flags += " -DYY_NO_VECTORS";
    if (seed % 4 == 0) flags += " -fsanitize=address,undefined -fno-sanitize-recover=all";
    return flags;
}

class RandomScanners : public ::testing::TestWithParam<unsigned> {};

TEST_P(RandomScanners, PrintTheSameAsWithFlex) {
    if (!hasProgram("flex")) GTEST_SKIP() << "flex is not installed";
    RandomScanner scanner(GetParam());
    const std::string file = scanner.flexFile();
    SCOPED_TRACE(file);
    const Sandbox sandbox;
    sandbox.write("random.l", file);
    sandbox.write("inputs", scanner.inputs(150));
    const std::string compile = fmt::format(R"({} -I"$SOURCE/tests/differential/yylex/random")",
                                            scanner.isCpp() ? "c++ -x c++" : "cc -std=gnu89");

    const Outcome theirs = sandbox.run(
        fmt::format("flex -w -o theirs.c random.l && {} -w theirs.c -o theirs && ./theirs <inputs >expected", compile));
    ASSERT_EQ(theirs.status, 0) << theirs.err;
    const Outcome ours = sandbox.run(fmt::format(
        "lexgen -w -o ours.c random.l && with-cibolo {} {} -Wall -Wextra -Wconversion -Werror ours.c -o ours &&"
        "ASAN_OPTIONS=detect_leaks=0 timeout 60 ./ours <inputs >actual",
        compile, engineFlags(GetParam())));
    ASSERT_EQ(ours.status, 0) << ours.err;
    EXPECT_EQ(sandbox.run("diff -a -U 6 expected actual | head -n 30 | cat -v").out, "");
    EXPECT_EQ(sandbox.run("grep -ac '^input of' actual").out, "150\n");
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomScanners, ::testing::Range(0U, scannerCount()));

} // namespace
} // namespace cibolo::testing
