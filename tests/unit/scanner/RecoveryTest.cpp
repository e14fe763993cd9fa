// Errors show in step with their tokens, and resetMode() scans again, whatever the method and the input.
#include "Fixture.hpp"

#include <gtest/gtest.h>

#include <sstream>

namespace cibolo::testing {
namespace {

using detail::ScanEngine;

const char* const recoveryRules = R"(ooo
WORD = [a-z]+;
BLANK = [ \n]+ -> skip;
STRAY = "$" -> error("stray");
ODD = "1" [a-z]* -> error("odd"), as(WORD);
QUOTE = "'" -> push(text);
OPEN = "{" -> skip, push(comment);
mode text;
UNQUOTE = "'" -> pop;
CHARACTERS = [^' \n]+;
GAP = [ \n] -> skip;
end -> error("open text"), as(UNQUOTE);
mode comment;
CLOSE = "}" -> skip, pop;
REMARK = [^}] -> skip;
)";

std::string recoveryText(std::mt19937& random, std::size_t size) {
    const std::string plain = "some words with nothing wrong in them\n";
    return randomText(random, {plain, plain, "a", " ", "\n", "'", "'", "{", "}", "}", "$", "1"}, size);
}

std::string described(KindNumber kind, std::string_view text, std::uint64_t offset) {
    return std::to_string(kind) + "@" + std::to_string(offset) + ":" + std::string(text);
}

std::string described(const ScanEngine& engine, const BasicToken<KindNumber>& token) {
    return described(token.kind, token.text, engine.position(token.text.data()).offset);
}

std::vector<std::string> errorsOf(ScanEngine& engine) {
    std::vector<std::string> lines;
    for (const LexicalError& error : engine.takeErrors())
        lines.push_back(error.message + " " + std::to_string(error.span.begin.offset) + "-" +
                        std::to_string(error.span.end.offset));
    return lines;
}

/// Takes `count` tokens as a parser does, by batches, and logs each after the errors that showed with it.
void readTokens(ScanEngine& engine, std::size_t count, std::vector<std::string>& log) {
    while (count > 0) {
        const BasicToken<KindNumber> token = engine.next();
        const TokenBatch batch = engine.takeBatch();
        for (const std::string& error : errorsOf(engine)) log.push_back("!" + error);
        log.push_back(described(engine, token));
        const std::size_t used = std::min(batch.count, count - 1);
        for (std::size_t index = 0; index < used; ++index)
            log.push_back(described(engine, {batch.kind(index), batch.text(index)}));
        engine.giveBack(batch.count - used);
        count -= used + 1;
    }
}

/// Before a reset, the reader may look at one more token and give it back.
struct Stretch {
    std::size_t tokens;
    bool looksAhead;
};

template <class Input>
std::vector<std::string> logOf(const Compiled& compiled, Input&& input, ScanMethod method,
                               const std::vector<Stretch>& stretches) {
    ScanEngine engine = compiled.open(input, {.method = method});
    std::vector<std::string> log;
    for (const Stretch& stretch : stretches) {
        readTokens(engine, stretch.tokens, log);
        if (stretch.looksAhead) {
            engine.next();
            engine.giveBack(1 + engine.takeBatch().count);
        }
        engine.resetMode();
    }
    return log;
}

/// What resetMode() means: a new scanner for the text after the last token.
std::vector<std::string> logOfNewScanners(const Compiled& compiled, std::string_view text,
                                          const std::vector<Stretch>& stretches) {
    std::vector<std::string> log;
    std::string_view rest = text;
    for (const Stretch& stretch : stretches) {
        ScanEngine engine = compiled.open(rest, {.method = ScanMethod::Plain});
        for (std::size_t count = 0; count < stretch.tokens; ++count) {
            const BasicToken<KindNumber> token = engine.next();
            const auto offset = static_cast<std::size_t>(token.text.data() - text.data());
            log.push_back(described(token.kind, token.text, offset));
            rest = text.substr(offset + token.text.size());
        }
    }
    return log;
}

TEST(Recovery, EveryMethodAndInputGivesWhatNewScannersWould) {
    const Compiled compiled(recoveryRules);
    std::mt19937 random(4);
    for (int round = 0; round < scaled(60); ++round) {
        const std::size_t size = round == 0 ? 300'000 : random() % 3000; // one is longer than a stream's buffer
        const std::string text = recoveryText(random, size);
        std::vector<Stretch> stretches;
        while (stretches.size() < 2 + size / 40) stretches.push_back({random() % 20, random() % 2 == 0});

        std::vector<std::string> plain = logOf(compiled, text, ScanMethod::Plain, stretches);
        for (const ScanMethod method : {ScanMethod::Lanes, ScanMethod::Fastest})
            ASSERT_EQ(logOf(compiled, text, method, stretches), plain);
        ASSERT_EQ(logOf(compiled, std::istringstream(text), ScanMethod::Fastest, stretches), plain);
        ASSERT_EQ(logOf(compiled, Pipe(text, 1 + random() % 100), ScanMethod::Fastest, stretches), plain);
        std::erase_if(plain, [](const std::string& line) { return line.starts_with('!'); });
        ASSERT_EQ(plain, logOfNewScanners(compiled, text, stretches));
    }
}

TEST(Recovery, AnErrorShowsWithItsTokenAndOnlyOnce) {
    const Compiled compiled(recoveryRules);
    const std::string text = "a $ b 1x 'c" + std::string(100, ' ');
    ScanEngine engine = compiled.open(text);
    const auto errorsOfNext = [&] {
        engine.next();
        return errorsOf(engine);
    };
    using Lines = std::vector<std::string>;
    EXPECT_EQ(errorsOfNext(), Lines{});
    EXPECT_EQ(errorsOfNext(), Lines{"stray 2-3"});
    engine.giveBack(1);
    engine.resetMode();
    EXPECT_EQ(errorsOfNext(), Lines{});
    EXPECT_EQ(errorsOfNext(), Lines{"odd 6-8"});
    engine.giveBack(1);
    for (int token = 0; token < 3; ++token) EXPECT_EQ(errorsOfNext(), Lines{});
    EXPECT_EQ(errorsOfNext(), Lines{"open text 9-10"});
    EXPECT_EQ(errorsOfNext(), Lines{});
}

TEST(Recovery, ErrorsThatNobodyTakesAreBounded) {
    const Compiled compiled(recoveryRules);
    const std::string text = std::string(ScanEngine::mostErrorsKept + 5, '$') + "a$";
    ScanEngine engine = compiled.open(text, {.file = "input"});
    engine.next();
    const std::vector<LexicalError> errors = engine.takeErrors();
    ASSERT_EQ(errors.size(), ScanEngine::mostErrorsKept);
    EXPECT_EQ(errors.front().span.file.text(), "input");
    engine.next();
    EXPECT_EQ(engine.takeErrors().size(), 1U);
}

TEST(Recovery, SkippedTextIsScannedAgainUpToALimit) {
    const Compiled compiled("ooo\nQUOTE = \"'\" -> push(text); DASH = \"-\"; mode text; GAP = \"-\" -> skip;\n"
                            "mode text, initial; X = \"x\";");
    constexpr std::size_t limit = detail::InputWindow::mostHeld;
    for (const std::size_t gap : {limit, limit + 1, 10 * limit}) {
        // The gap lies across the end of a stream's first buffer.
        const std::size_t before = 120'000;
        const std::string text = std::string(before, 'x') + "'" + std::string(gap, '-') + "x";
        const std::vector<Stretch> stretches{{before + 1, true}, {1, false}};
        const std::string expected = gap <= limit ? described(2, "-", before + 1) : described(4, "x", before + 1 + gap);
        for (const ScanMethod method : {ScanMethod::Plain, ScanMethod::Fastest}) {
            EXPECT_EQ(logOf(compiled, text, method, stretches).back(), expected);
            EXPECT_EQ(logOf(compiled, std::istringstream(text), method, stretches).back(), expected);
        }
    }
}

TEST(Recovery, AnAnchorStillSeesTheStartOfALine) {
    const Compiled compiled("ooo\nFIRST = ^ \"a\"; A = \"a\"; LINE = \"\\n\" -> push(m); mode m; B = \"a\";");
    EXPECT_EQ(logOf(compiled, "\naa", ScanMethod::Fastest, {{1, true}, {1, true}, {1, false}}),
              (std::vector<std::string>{"3@0:\n", "1@1:a", "2@2:a"}));
}

} // namespace
} // namespace cibolo::testing
