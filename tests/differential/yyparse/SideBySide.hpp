// Runs one script with real bison and then with parsegen standing in for it.
#pragma once

#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

namespace cibolo::testing {

class SideBySide : public ::testing::Test {
protected:
    void SetUp() override {
        if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    }

    /// The script finds the grammar in g.y. It must succeed, and print the same both times.
    static void expectSame(const std::string& grammar, const std::string& script) {
        const auto runUnder = [&](const std::string& wrapper) {
            const Sandbox sandbox;
            sandbox.write("g.y", grammar);
            sandbox.write("script", script);
            const Outcome outcome = sandbox.run(wrapper + " bash -e script");
            EXPECT_EQ(outcome.status, 0) << wrapper << '\n' << outcome.err << grammar;
            return outcome.out;
        };
        const std::string expected = runUnder("env");
        EXPECT_NE(expected, "") << script;
        EXPECT_EQ(runUnder("with-cibolo"), expected) << grammar;
    }
};

} // namespace cibolo::testing
