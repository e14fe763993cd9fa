#include "support/diagnostics/Failure.hpp"
#include "support/system/Files.hpp"
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <memory>
#include <tuple>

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

/// Root may write anything, so these tests give up being root while they write.
void writeAsUser(const OutputFiles& files) {
    constexpr uid_t nobody = 65534;
    const uid_t before = geteuid();
    if (before == 0) std::ignore = seteuid(nobody);
    const auto restore = [before](const void*) { std::ignore = seteuid(before); };
    const std::unique_ptr<const void, decltype(restore)> restorer(&files, restore);
    writeOutputs(files, {});
}

TEST(OutputFiles, AReadOnlyFileIsRefusedEvenWhereItCouldBeReplaced) {
    const testing::Sandbox box;
    box.run("echo old >a; echo old >b; chmod 777 . .. a; chmod 444 b");
    EXPECT_THROW(writeAsUser({{box.path("a"), "new"}, {box.path("b"), "new"}}), IoError);
    EXPECT_EQ(box.run("cat a b; ls -A").out, "old\nold\na\nb\n");
}

TEST(OutputFiles, AWritableFileInAReadOnlyFolderIsWritten) {
    const testing::Sandbox box;
    box.run("echo longer than the new >a; chmod 666 a; chmod 555 .; chmod 755 ..");
    writeAsUser({{box.path("a"), "new"}});
    EXPECT_EQ(box.run("cat a; chmod 755 .").out, "new");
}

TEST(OutputFiles, ThoseInPlaceAreTakenBackWhenALaterOneFails) {
    const testing::Sandbox box;
    box.run(
        "mkdir shut; echo old >a; echo old >shut/b; touch -d 2001-01-01 a; chmod 777 . .. a shut/b; chmod 555 shut");
    // The last cannot be staged, and is too large for the limit only once the others have been renamed.
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    const OutputFiles files{
        {box.path("a"), "new"}, {box.path("c"), "new"}, {box.path("shut/b"), std::string(200, 'x')}};
    setrlimit(RLIMIT_FSIZE, &small);
    EXPECT_THROW(writeAsUser(files), IoError);
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_EQ(box.run("cat a shut/b; ls -A; date -r a +%Y; chmod 755 shut").out, "old\nold\na\nshut\n2001\n");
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
