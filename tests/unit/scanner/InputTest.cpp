// Streams, positions, limits and hostile input.
#include "Fixture.hpp"
#include "cibolo/ScanError.hpp"
#include "cibolo/detail/Matcher.hpp"
#include "support/text/Unicode.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <sstream>
#include <thread>

namespace cibolo::testing {
namespace {

const char* const wordRules = R"(ooo
WORD = [a-zñ€]+;
NEWLINE = [\n];
BLANK = " "+ -> skip;
)";
constexpr KindNumber wordKind = 1;
constexpr KindNumber errorKind = 4;
constexpr KindNumber markKind = 5;

template <class Input>
ScanError failureOf(const Compiled& compiled, Input&& input, const ScanOptions& options = {}) {
    try {
        compiled.scan(input, options);
    } catch (const ScanError& error) {
        return error;
    }
    throw std::logic_error("the scan did not fail");
}

TEST(Interactive, ALineIsAnsweredWithoutWaitingForTheNext) {
    const Compiled compiled(wordRules);
    const std::string longLine = repeated("word ", 5000);
    Pipe terminal({"a\n", longLine + "\n", "b", "c d\n"});
    detail::ScanEngine engine = compiled.open(terminal);
    EXPECT_EQ(terminal.waits(), 0U);
    EXPECT_EQ(engine.next().text, "a");
    EXPECT_EQ(engine.next().text, "\n");
    EXPECT_EQ(terminal.waits(), 1U);
    for (int word = 0; word < 5000; ++word) ASSERT_EQ(engine.next().text, "word");
    EXPECT_EQ(engine.next().text, "\n");
    EXPECT_EQ(terminal.waits(), 2U);
    EXPECT_EQ(engine.next().text, "bc");
    EXPECT_EQ(terminal.waits(), 4U);
}

TEST(Interactive, TheEndOfInputIsAskedForOnce) {
    const Compiled compiled(wordRules);
    Pipe terminal(std::vector<std::string>{"a"});
    detail::ScanEngine engine = compiled.open(terminal);
    EXPECT_EQ(drain(engine).size(), 1U);
    EXPECT_EQ(engine.next().kind, 0U);
    EXPECT_EQ(terminal.waits(), 2U);
}

TEST(ReadError, ComesAfterTheTokensThatWereRead) {
    const Compiled compiled(wordRules);
    Pipe broken({"one\ntwo thr"}, Pipe::End::Broken);
    detail::ScanEngine engine = compiled.open(broken);
    for (const char* text : {"one", "\n", "two"}) EXPECT_EQ(engine.next().text, text);
    EXPECT_THROW(engine.next(), ScanError);
    EXPECT_THROW(engine.next(), ScanError);
    EXPECT_STREQ(failureOf(compiled, Pipe({"one\ntwo thr"}, Pipe::End::Broken)).what(),
                 "2:5: the input cannot be read");
}

TEST(ReadError, AMissingFileOrAFolderIsNotAnEmptyInput) {
    const Compiled compiled(wordRules);
    EXPECT_EQ(failureOf(compiled, std::ifstream("no such file")).reason(), ScanError::Reason::ReadFailed);
    EXPECT_EQ(failureOf(compiled, std::ifstream(".")).reason(), ScanError::Reason::ReadFailed);
}

TEST(TokenLength, IsCappedAlikeByEveryMethod) {
    const Compiled compiled(wordRules);
    for (const std::size_t cap : {5U, 40U, 800U, 10'000U}) {
        const std::string fits = repeated("abc ", 3000) + std::string(cap, 'x');
        const std::string tooLong = fits + "x abc";
        for (const ScanMethod method : {ScanMethod::Plain, ScanMethod::Fastest}) {
            const ScanOptions options{.maxTokenLength = cap, .method = method};
            EXPECT_EQ(compiled.scan(fits, options).size(), 3001U);
            EXPECT_EQ(compiled.scan(Pipe(fits + " ", 7), options).size(), 3001U);
            EXPECT_STREQ(failureOf(compiled, tooLong, options).what(), "1:12001: the token is too long");
            EXPECT_EQ(failureOf(compiled, Pipe(tooLong, 7), options).position().offset, 12'000U);
        }
    }
}

TEST(TokenLength, ACapStopsTheReadingOfAnEndlessToken) {
    const Compiled compiled(R"(ooo STRING = ["] [^"]* ["];)");
    Pipe input('"' + std::string(100'000, 'x'), 100);
    EXPECT_EQ(failureOf(compiled, input, {.maxTokenLength = 1000}).reason(), ScanError::Reason::TokenTooLong);
    EXPECT_EQ(input.waits(), 11U);
}

TEST(ByteOrderMark, IsPassedOverAtTheStartOnly) {
    const Compiled compiled(wordRules);
    const std::string mark = "\xEF\xBB\xBF";
    const std::string text = mark + "a" + mark;
    EXPECT_EQ(compiled.scan(text), (std::vector<Found>{{wordKind, "a"}, {errorKind, mark}}));
    EXPECT_EQ(compiled.scan(Pipe(text, 1), {.keepSkipped = true}),
              (std::vector<Found>{{markKind, mark}, {wordKind, "a"}, {errorKind, mark}}));
    EXPECT_EQ(compiled.scan(mark.substr(0, 2)), (std::vector<Found>{{errorKind, "\xEF"}, {errorKind, "\xBB"}}));
    detail::ScanEngine engine = compiled.open(text);
    EXPECT_EQ(engine.position(engine.next().text.data()), (Position{1, 1, 3}));
}

TEST(ByteMode, ACharacterIsAByte) {
    const Compiled compiled("bytes; ooo HIGH = [\\xC3\\xEF];");
    const std::string text = "\xEF\xBB\xBFñ";
    detail::ScanEngine engine = compiled.open(text);
    EXPECT_EQ(drain(engine), (std::vector<Found>{{1, "\xEF"}, {2, "\xBB"}, {2, "\xBF"}, {1, "\xC3"}, {2, "\xB1"}}));
    EXPECT_EQ(engine.position(engine.next().text.data()), (Position{1, 6, 5}));
}

TEST(GivingBack, TheEndOfInputServesAsTheLastCharacter) {
    const Compiled compiled("{id} -> [a-z]+[^a-z]\n", Notation::Definitions);
    const std::string text = repeated("ab;", 3000) + "cd";
    const std::vector<Found> tokens = compiled.scan(text);
    ASSERT_EQ(tokens.size(), 6001U);
    EXPECT_EQ(tokens[0], (Found{1, "ab"}));
    EXPECT_EQ(tokens.back(), (Found{1, "cd"}));
    EXPECT_EQ(compiled.scan(Pipe(text, 5)), tokens);
}

/// The position of every character, and of the end, by its offset.
std::map<std::size_t, Position> positionsIn(const std::string& text) {
    std::map<std::size_t, Position> positions;
    Position position;
    for (std::size_t offset = 0; offset < text.size(); position.offset = offset) {
        positions[offset] = position;
        position.line += text[offset] == '\n' ? 1U : 0U;
        position.column = text[offset] == '\n' ? 1 : position.column + 1;
        offset += unicode::decode(text, offset).length;
    }
    positions[text.size()] = position;
    return positions;
}

const std::vector<std::string> linePieces{"word", "abcdefghijk", " ", " ", "ñ", "€", "€€€", "\x80", "\xE2\x82", "😀"};

TEST(Positions, OfAStringComeInAnyOrder) {
    std::mt19937 random(4);
    std::string text;
    for (const std::size_t length : {10U, 0U, 7000U, 300U, 5U, 2500U})
        text += randomText(random, linePieces, length) + '\n';
    const std::map<std::size_t, Position> expected = positionsIn(text);
    const Compiled compiled(wordRules);
    const detail::ScanEngine engine = compiled.open(text);
    for (int question = 0; question < 2000; ++question) {
        const std::size_t offset = random() % (text.size() + 1);
        const Position character = std::prev(expected.upper_bound(offset))->second;
        ASSERT_EQ(engine.position(text.data() + offset), (Position{character.line, character.column, offset}));
    }
}

TEST(Positions, OfEveryByteInOrderAreRightWithEveryMethod) {
    const std::vector<std::string> valid{"word",  "a longer piece of plain text", "\n", "\n\n", "ñ", "€", "😀", "\uD7FF",
                                         "\u0800"};
    const std::vector<std::string> invalid{"\x80",         "\xC0\x80",         "\xC3",
                                           "\xE0\x9F\x80", "\xED\xA0\x80",     "\xF0\x8F\x80\x80",
                                           "\xF0\x9F\x98", "\xF4\x90\x80\x80", "\xF5\x80\x80\x80"};
    const Compiled compiled(wordRules);
    std::mt19937 random(6);
    for (int round = 0; round < scaled(20); ++round) {
        std::string text;
        for (const std::size_t size = random() % 20'000; text.size() < size;) {
            text += randomText(random, {pick(random, valid), pick(random, valid), pick(random, valid)}, random() % 400);
            if (random() % 2 == 0) text += pick(random, invalid);
        }
        const std::map<std::size_t, Position> expected = positionsIn(text);
        const std::size_t longestStep = round % 2 == 0 ? 1 : 300;
        for (const ScanMethod method : {ScanMethod::Plain, ScanMethod::Lanes128, ScanMethod::Fastest}) {
            const detail::ScanEngine engine = compiled.open(text, {.method = method});
            for (std::size_t offset = 0; offset <= text.size(); offset += 1 + random() % longestStep) {
                const Position character = std::prev(expected.upper_bound(offset))->second;
                ASSERT_EQ(engine.position(text.data() + offset), (Position{character.line, character.column, offset}));
            }
        }
    }
}

TEST(Positions, OfAStreamSurviveTheSlidingOfItsBuffer) {
    std::mt19937 random(5);
    std::string text;
    while (text.size() < 300'000) text += randomText(random, linePieces, random() % 3000) + '\n';
    const std::map<std::size_t, Position> expected = positionsIn(text);
    const Compiled compiled(wordRules);
    for (const std::size_t rarity : {3U, 20'000U}) {
        std::istringstream file(text);
        detail::ScanEngine engine = compiled.open(file, {.keepSkipped = true});
        for (std::size_t offset = 0; offset < text.size();) {
            const std::string_view token = engine.next().text;
            if (random() % rarity == 0) {
                ASSERT_EQ(engine.position(token.data()), expected.at(offset));
            }
            offset += token.size();
        }
        EXPECT_EQ(engine.position(engine.next().text.data()), expected.at(text.size()));
    }
}

TEST(Positions, AreRightPastFourGigabytes) {
    constexpr std::uint64_t far = std::uint64_t{5} << 30U;
    detail::PositionIndex index(false);
    for (int part = 0; part < 5; ++part) index.forgetInvisible(std::size_t{1} << 30U);
    index.forget("ab\nc");
    EXPECT_EQ(index.at("de", 1), (Position{2, 3, far + 5}));

    const Compiled compiled(R"(ooo A = "a"; AB = "a"+ "b";)");
    const std::string text = std::string(200, 'a') + " ";
    std::unique_ptr<detail::DeadEnds> deadEnds;
    detail::Lookahead ahead(text);
    EXPECT_EQ(detail::matchCarefully(compiled.engine.tables, compiled.engine.starts[0], ahead, far, deadEnds).length,
              1U);
    EXPECT_EQ(deadEnds->horizon(), far + 224);
}

// With quadratic work each of these would take 10^11 steps, and never end.
TEST(LinearTime, ARunThatALongerRuleNeverFinishes) {
    const Compiled compiled(R"(ooo A = "a" -> skip; AB = "a"+ "b"; C = "c";)");
    const std::string text = std::string(500'000, 'a') + "caab";
    EXPECT_EQ(compiled.scan(text), (std::vector<Found>{{3, "c"}, {2, "aab"}}));
    EXPECT_EQ(compiled.scan(Pipe(text, 3)).size(), 2U);
}

TEST(LinearTime, UnclosedComments) {
    const Compiled compiled(R"(ooo COMMENT = "/*" ([^*] | "*"+ [^*/])* "*"+ "/"; SIGN = [/* ñ] -> skip; X = "x";)");
    EXPECT_EQ(compiled.scan(repeated("/* ñ", 200'000) + "x"), (std::vector<Found>{{3, "x"}}));
}

TEST(Threads, ScannersShareOnlyTheirTables) {
    const Compiled compiled(wordRules);
    std::vector<std::vector<Found>> results(3);
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (std::size_t index = 0; index < results.size(); ++index)
        threads.emplace_back(
            [&, index] { results[index] = compiled.scan(repeated(std::string(index + 1, 'a') + " ", 20'000)); });
    for (std::thread& thread : threads) thread.join();
    for (std::size_t index = 0; index < results.size(); ++index)
        EXPECT_EQ(results[index], std::vector<Found>(20'000, {wordKind, std::string(index + 1, 'a')}));
}

TEST(Moving, AScannerGoesOnWhereItWas) {
    const Compiled compiled(wordRules);
    std::istringstream file(repeated("ab cd ", 1000));
    detail::ScanEngine first = compiled.open(file);
    first.next();
    detail::ScanEngine second = std::move(first);
    EXPECT_EQ(second.next().text, "cd");
    EXPECT_EQ(drain(second).size(), 1998U);
}

} // namespace
} // namespace cibolo::testing
