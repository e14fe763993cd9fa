#include "support/system/Files.hpp"
#include "tests/fuzz/Targets.hpp"
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

TEST(Fuzzing, InputsThatOnceFoundAFaultFindNone) {
    std::size_t replayed = 0;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(testing::sourceDirectory() / "tests/fuzz/inputs")) {
        if (!entry.is_regular_file()) continue;
        const std::string target = entry.path().parent_path().filename();
        EXPECT_NO_THROW(fuzz::runTarget(target, readBytes(entry.path()))) << entry.path();
        ++replayed;
    }
    EXPECT_GT(replayed, 0U);
}

} // namespace
} // namespace cibolo
