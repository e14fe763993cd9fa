// Random scanners print the same, byte for byte, whether flex or lexgen made them.
// $CIBOLO_RANDOM_SCANNERS raises their number.
#include "RandomScanner.hpp"

#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

constexpr std::size_t inputsPerScanner = 80;

/// Half have the default settings. In the rest, lanes are so short that every input crosses many blocks, and every
/// failure may be remembered.
std::string engineFlags(std::uint32_t seed) {
    Dice dice(seed);
    std::string flags = seed % 25 == 0 ? "-fsanitize=address,undefined -fno-sanitize-recover=all" : "";
    if (seed % 4 < 2) return flags;
    flags += " -DYY_LANE_LENGTH=" + dice.pick({"4", "6", "10", "4", "20", "0"});
    if (!dice.oneIn(3)) flags += " -DYY_SHORT_FAILURE=1";
    if (dice.oneIn(3)) flags += " -DYY_NO_VECTORS";
    return flags;
}

/// How to build and run lexgen's scanner.
struct Platform {
    std::string compiler;
    std::string runner = {};
};

void expectSameAsWithFlex(RandomScanner& scanner, const Platform& platform, const Sandbox& sandbox) {
    static const bool hasFlex = hasProgram("flex");
    if (!hasFlex) GTEST_SKIP() << "flex is not installed";
    const std::string file = scanner.flexFile();
    const std::string partner = scanner.hasPartner() ? scanner.partnerFile() : "";
    sandbox.write("random.l", file);
    if (scanner.hasPartner()) sandbox.write("partner.l", partner);
    sandbox.write("inputs", scanner.inputs(inputsPerScanner));
    const std::string theirCompiler = scanner.isCpp() ? "c++ -x c++" : quickCompiler();
    const Outcome outcome = sandbox.run(fmt::format(
        R"(set -e
        for file in *.l; do
            timeout 60 flex -w -o theirs-$file.c $file || exit $(($? == 124 ? 99 : 1))
            lexgen -w -o ours-$file.c $file
        done
        common=(-DYYLMAX=65536 -I"$SOURCE/tests/differential/yylex/random")
        {} "${{common[@]}}" -w -DYY_BUF_SIZE=65536 theirs-*.c -o theirs
        {} "${{common[@]}}" -I"$SOURCE/share/compat" -Wall -Wextra -Wconversion -Werror ours-*.c -o ours
        timeout 60 ./theirs <inputs >expected || exit $(($? >= 124 ? 99 : 1))
        ASAN_OPTIONS=detect_leaks=0 timeout 300 {} ./ours <inputs >actual
        cmp -s expected actual || diff -a -U 6 expected actual | head -n 30 | cat -v
        grep -ac '^input of' actual)",
        theirCompiler, platform.compiler, platform.runner));
    if (outcome.status == 99) GTEST_SKIP() << "flex or its own scanner took too long, or crashed";
    EXPECT_EQ(outcome.out, fmt::format("{}\n", inputsPerScanner)) << outcome.err << file << partner;
    if (scanner.isLarge()) {
        EXPECT_EQ(sandbox.run("grep -q yy_templates ours-random.l.c").status, 0) << "the table was not compressed";
    }
}

class RandomScanners : public ::testing::TestWithParam<std::uint32_t> {};

TEST_P(RandomScanners, PrintTheSameAsWithFlex) {
    RandomScanner scanner(GetParam());
    // Only the slow compiler has vectors, sanitizers and good warnings.
    std::string compiler = GetParam() % 5 == 0 ? "cc -std=gnu89" : quickCompiler();
    if (scanner.isCpp()) compiler = "c++ -x c++";
    expectSameAsWithFlex(scanner, {compiler + ' ' + engineFlags(GetParam())}, Sandbox());
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomScanners, ::testing::Range(0U, seedCount("CIBOLO_RANDOM_SCANNERS", 32)));

class RandomScannersOnArm : public RandomScanners {};

/// There the trail is read with NEON, and char has no sign.
TEST_P(RandomScannersOnArm, PrintTheSameAsWithFlex) {
    if (!hasProgram(CIBOLO_ARM_CC) || !hasProgram(CIBOLO_ARM_QEMU))
        GTEST_SKIP() << "this needs a compiler for aarch64, and qemu-user";
    RandomScanner scanner(GetParam());
    const std::string flags = GetParam() % 2 == 0 ? "" : " -DYY_LANE_LENGTH=10";
    const Sandbox sandbox;
    expectSameAsWithFlex(scanner, {CIBOLO_ARM_CC " -static -O1" + flags, CIBOLO_ARM_QEMU}, sandbox);
    if (IsSkipped()) return;
    const std::string usesVectors =
        CIBOLO_ARM_CC R"( -E -I"$SOURCE/tests/differential/yylex/random" ours-random.l.c | grep -c convertvector)";
    EXPECT_NE(sandbox.run(usesVectors).out, "0\n") << "this seed's scanner has no lanes";
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomScannersOnArm, ::testing::Values(1U, 4U, 9U, 11U, 14U, 15U));

} // namespace
} // namespace cibolo::testing
