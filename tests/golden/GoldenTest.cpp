// Each .golden file below this folder is one test: a Transcript.
// With CIBOLO_UPDATE_GOLDEN=1 set, a failing one is rewritten with what the commands print; read the diff.
#include "Transcript.hpp"

#include "support/system/Files.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>

namespace cibolo::testing {
namespace {

namespace fs = std::filesystem;

fs::path goldenDirectory() {
    return sourceDirectory() / "tests" / "golden";
}

std::vector<std::string> goldenFiles() {
    std::vector<std::string> names;
    for (const auto& entry : fs::recursive_directory_iterator(goldenDirectory()))
        if (entry.path().extension() == ".golden") names.push_back(entry.path().lexically_relative(goldenDirectory()));
    std::sort(names.begin(), names.end());
    return names;
}

class Golden : public ::testing::TestWithParam<std::string> {};

TEST_P(Golden, Matches) {
    const fs::path path = goldenDirectory() / GetParam();
    const std::string expected = readBytes(path);
    Transcript transcript(expected);
    if (const std::string missing = transcript.missingRequirement(); !missing.empty())
        GTEST_SKIP() << "needs " << missing;
    const std::string actual = transcript.replay();
    ASSERT_TRUE(transcript.ranACommand());
    if (actual == expected) return;
    if (std::getenv("CIBOLO_UPDATE_GOLDEN")) writeOutputs({{path, actual}}, {});
    FAIL() << difference(expected, actual);
}

INSTANTIATE_TEST_SUITE_P(Transcript, Golden, ::testing::ValuesIn(goldenFiles()),
                         [](const auto& test) { return testName(test.param); });

} // namespace
} // namespace cibolo::testing
