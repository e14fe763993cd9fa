// `layout` gives back the blocks that a text was written from.
#include "Fixture.hpp"

#include <gtest/gtest.h>

#include <sstream>

namespace cibolo::testing {
namespace {

const char* const layoutRules = R"cim(ooo
layout N, I, D ignoring L R;
W = [a-z]+;
L = "(";
R = ")";
BLANK = [ \t\r\n]+ -> skip;
REMARK = "#" [^\n]* -> skip;
JOINED = "\\\n" -> skip;
)cim";

/// The names of up to `most` tokens, with ! for each error.
std::string namesOf(const Compiled& compiled, detail::ScanEngine& engine, std::size_t most = SIZE_MAX) {
    std::string names;
    for (std::size_t count = 0; count < most; ++count) {
        const KindNumber kind = engine.next().kind;
        names.append(engine.takeErrors().size(), '!');
        if (kind == 0) break;
        if (!compiled.engine.kinds[kind].skipped) names += compiled.engine.kinds[kind].name;
    }
    return names;
}

template <class Input>
std::string layoutOf(const Compiled& compiled, Input&& input, const ScanOptions& options = {}) {
    detail::ScanEngine engine = compiled.open(input, options);
    return namesOf(compiled, engine);
}

/// A random text, and the tokens that it is written to have.
struct Program {
    std::string text;
    std::string names;

    void addBlock(std::mt19937& random, std::size_t column, int depth) {
        for (std::size_t lines = 1 + random() % 3; lines > 0; --lines) {
            text += pick(random, std::vector<std::string>{"", "", "\n", "   \r\n", "\t# (\n"});
            // A tab takes in the blanks before it.
            if (column >= 8 && random() % 2 == 0)
                text += std::string(random() % 8, ' ') + '\t' + std::string(column - 8, ' ');
            else
                text += std::string(column, ' ');
            const auto& [line, tokens] = pick(random, kindsOfLine);
            text += line + '\n';
            names += tokens + 'N';
            if (depth == 0 || random() % 2 == 0) continue;
            names += 'I';
            addBlock(random, column + 1 + random() % 5, depth - 1);
            names += 'D';
        }
    }

    static inline const std::vector<std::pair<std::string, std::string>> kindsOfLine{
        {"a", "W"}, {"a b  # c", "WW"}, {"a (\nb\n\n   (c)\n ) ", "WLWLWRR"}, {"a \\\n b\r", "WW"}, {") a", "RW"}};
};

TEST(Layout, FindsTheBlocksThatWereWritten) {
    const Compiled compiled(layoutRules);
    std::mt19937 random(5);
    for (int round = 0; round < scaled(200); ++round) {
        Program program;
        program.addBlock(random, 0, 4);
        if (round % 2 == 0) program.text.pop_back();
        for (const ScanMethod method : {ScanMethod::Plain, ScanMethod::Lanes, ScanMethod::Fastest})
            ASSERT_EQ(layoutOf(compiled, program.text, {.method = method}), program.names) << program.text;
        ASSERT_EQ(layoutOf(compiled, Pipe(program.text, 1 + random() % 5)), program.names) << program.text;

        const std::vector<Found> all = compiled.scan(program.text, {.keepSkipped = true});
        ASSERT_EQ(compiled.scan(Pipe(program.text, 1), {.keepSkipped = true}), all);
        std::string joined;
        for (const Found& token : all) joined += token.text;
        ASSERT_EQ(joined, program.text);
    }
}

TEST(Layout, TheEdges) {
    const Compiled compiled(layoutRules);
    EXPECT_EQ(layoutOf(compiled, ""), "");
    EXPECT_EQ(layoutOf(compiled, "  \n # a\n"), "");
    EXPECT_EQ(layoutOf(compiled, " a\nb"), "IWNDWN");
    EXPECT_EQ(layoutOf(compiled, "\xEF\xBB\xBFz\n b ("), "WNIWLND");
    EXPECT_EQ(layoutOf(compiled, "a\n    b\n      c\n  d\n  e\n    f\ng"), "WNIWNIWND!WNWNWNDWN");
}

TEST(Layout, ALineEndsBeforeTheNextIsTyped) {
    const Compiled compiled(layoutRules);
    Pipe terminal({"a\n", "  b", " ", "\r", "\n", "c\n"});
    detail::ScanEngine engine = compiled.open(terminal);
    EXPECT_EQ(namesOf(compiled, engine, 2), "WN");
    EXPECT_EQ(terminal.waits(), 1U);
    EXPECT_EQ(namesOf(compiled, engine, 3), "IWN");
    EXPECT_EQ(terminal.waits(), 5U);
}

TEST(Layout, ALineWaitsIfItsNewlineMayBeginAnotherToken) {
    const Compiled compiled(std::string(layoutRules) + R"(MORE = "\n" " "* "." -> skip;)");
    EXPECT_EQ(layoutOf(compiled, Pipe({"a\n", " .b\n", "c"})), "WWNWN");
}

TEST(Layout, ResetModeClosesTheBrackets) {
    const Compiled compiled(layoutRules);
    const std::string text = "a\n b (c\n d\ne";
    detail::ScanEngine engine = compiled.open(text);
    EXPECT_EQ(namesOf(compiled, engine, 7), "WNIWLWW");
    engine.giveBack(1);
    engine.resetMode();
    EXPECT_EQ(namesOf(compiled, engine), "NWNDWN");
}

TEST(Layout, ResetModeChangesNothingOutsideBrackets) {
    const Compiled compiled(std::string(layoutRules) + "token E; end -> as(E);");
    const std::string text = "a\n   b\n      c\nd\n  e\n f\n    g";
    const std::string expected = "WNIWNIWNDDWNIWN!WNIWNDDE";
    for (const std::size_t givenBack : {0U, 1U}) {
        Pipe pipe(text, 1);
        detail::ScanEngine engine = compiled.open(pipe);
        std::string names;
        for (std::size_t count = 0; count < expected.size(); ++count) {
            if (givenBack > 0) engine.next();
            engine.giveBack(givenBack);
            engine.resetMode();
            names += namesOf(compiled, engine, 1);
        }
        EXPECT_EQ(names, expected);
    }
}

} // namespace
} // namespace cibolo::testing
