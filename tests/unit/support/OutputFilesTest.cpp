#include "support/OutputFiles.hpp"
#include "support/Failure.hpp"
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

TEST(OutputFiles, OneFailureLeavesEveryOldFileAndNoLitter) {
    const testing::Sandbox box;
    box.write("a", "old");
    box.write("b/inside", "");
    EXPECT_THROW(writeOutputs({{box.path("a"), "new"}, {box.path("b"), "new"}}, {}), IoError);
    EXPECT_EQ(box.read("a"), "old");
    EXPECT_EQ(box.run("ls -A").out, "a\nb\n");
}

TEST(OutputFiles, WriteThroughLinks) {
    const testing::Sandbox box;
    box.run("ln -s target link");
    writeOutputs({{box.path("link"), "text"}}, {});
    EXPECT_EQ(box.run("readlink link; cat target").out, "target\ntext");
}

TEST(OutputFiles, NeverOverwriteTheInputUnderAnyName) {
    const testing::Sandbox box;
    box.write("input", "precious");
    box.run("ln -s input soft; ln input hard");
    for (const char* name : {"input", "./input", "soft", "hard"})
        EXPECT_THROW(writeOutputs({{box.path(name), ""}}, {box.path("input")}), IoError) << name;
    EXPECT_EQ(box.read("input"), "precious");
}

} // namespace
} // namespace cibolo
