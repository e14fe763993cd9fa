// A command line that flex takes, lexgen takes too.
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

/// The options are those that either tool's help names, with "no" before them too.
TEST(FlexOptions, CanBeShortenedAsFarAsWithFlex) {
    if (!hasProgram("flex")) GTEST_SKIP() << "flex is not installed";
    const Outcome outcome = Sandbox().run(R"(echo %% >empty.l
        (flex --help; lexgen --help) | grep -oE -- '--[a-z0-9+-]+' | sed 'p; s/^--/--no/' |
            awk '{ for (n = 3; n <= length; ++n) print substr($0, 1, n) }' | sort -u >options
        taken=0
        while read -r option; do
            for refusedByName in --tables-file --tables-verify --trace --skel; do
                [[ $refusedByName == $option* ]] && continue 2
            done
            for words in "$option" "$option=name"; do
                flex "$words" empty.l </dev/null >log 2>&1 || continue
                taken=$((taken + 1))
                lexgen "$words" empty.l </dev/null >log 2>&1 || echo "refused: $words"
            done
        done <options
        ((taken > 100)) || echo "flex took only $taken")");
    EXPECT_EQ(outcome.out, "") << outcome.err;
}

} // namespace
} // namespace cibolo::testing
