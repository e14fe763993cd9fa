// The plain loop agrees with the meaning of a specification, and every faster way agrees with the plain loop.
#include "Fixture.hpp"
#include "SlowScanner.hpp"
#include "cibolo/detail/Lanes.hpp"

#include <gtest/gtest.h>

#include <sstream>

namespace cibolo::testing {
namespace {

using detail::Lanes;

constexpr ScanMethod laneMethods[] = {ScanMethod::Lanes, ScanMethod::Lanes128, ScanMethod::Lanes256,
                                      ScanMethod::Lanes512};

std::string randomPattern(std::mt19937& random, int depth) {
    static const std::vector<std::string> leaves{"\"a\"",   "\"a\"", "\"b\"", "\"ñ\"", "[ab]",  "[^a]",
                                                 "[^b\\n]", "[\\n]", "\" \"", "[a€ ]", "\"ab\""};
    if (depth == 0) return pick(random, leaves);
    const std::string left = randomPattern(random, depth - 1);
    switch (random() % 8) {
    case 0: return "(" + left + ")*";
    case 1:
    case 2: return "(" + left + ")+";
    case 3: return "(" + left + ")?";
    case 4: return "(" + left + " | " + randomPattern(random, depth - 1) + ")";
    default: return left + " " + randomPattern(random, depth - 1);
    }
}

std::string randomSpecification(std::mt19937& random) {
    static const std::vector<std::string> commands{
        "", "", "", "", " -> skip", " -> skip", " -> push(inner)", " -> pop", " -> skip, pop, push(inner)"};
    const bool hasModes = random() % 3 == 0;
    std::string text = "ooo\n";
    for (int rule = 0; rule < 6; ++rule) {
        if (hasModes && rule == 3) text += random() % 2 == 0 ? "mode inner;\n" : "mode inner, initial;\n";
        text += "R" + std::to_string(rule) + " = " + (random() % 10 == 0 ? "^" : "");
        text += randomPattern(random, static_cast<int>(random() % 4));
        if (random() % 10 == 0) text += " / " + randomPattern(random, static_cast<int>(random() % 3));
        text += commands[random() % (hasModes ? commands.size() : 6)] + ";\n";
    }
    return text;
}

/// With invalid UTF-8 of each sort, and runs long enough to leave dead ends.
const std::vector<std::string> textPieces{
    "a",  "a",  "a", "a", "b",    "b",        "b",    "ab",           " ",    " ",
    "\n", "\n", "ñ", "€", "\xC3", "\xE2\x82", "\x80", "\xED\xA0\x80", {'\0'}, std::string(40, 'a')};

TEST(Agreement, ShortTextsAreScannedAsTheRulesSay) {
    std::mt19937 random(1);
    for (int round = 0; round < scaled(250); ++round) {
        const std::string rules = randomSpecification(random);
        const Compiled compiled(rules);
        for (int input = 0; input < 3; ++input) {
            const std::string text = randomText(random, textPieces, random() % 90);
            const std::vector<Found> expected = SlowScanner(compiled.spec, text).tokens();
            for (const ScanMethod method : {ScanMethod::Plain, ScanMethod::Lanes, ScanMethod::Fastest})
                ASSERT_EQ(compiled.scan(text, {.keepSkipped = true, .method = method}), expected) << rules;
            ASSERT_EQ(compiled.scan(Pipe(text, 1), {.keepSkipped = true}), expected) << rules;
        }
    }
}

TEST(Agreement, LanesDoWhatThePlainLoopDoesForRandomRules) {
    std::mt19937 random(2);
    for (int round = 0; round < scaled(80); ++round) {
        const std::string rules = randomSpecification(random);
        const Compiled compiled(rules);
        // Trailing context may take quadratic time, so such rules get only short blocks.
        const bool hasContext = rules.find('/') != std::string::npos;
        std::vector<std::string> pieces;
        for (std::size_t count = 3 + random() % 12; pieces.size() < count;) pieces.push_back(pick(random, textPieces));
        const std::string text =
            randomText(random, pieces, (hasContext ? 0 : Lanes::longBlock) + 2 * Lanes::shortBlock);
        const bool keepSkipped = round % 3 == 0;
        const std::vector<Found> expected =
            compiled.scan(text, {.keepSkipped = keepSkipped, .method = ScanMethod::Plain});
        for (const ScanMethod method : laneMethods)
            ASSERT_EQ(compiled.scan(text, {.keepSkipped = keepSkipped, .method = method}), expected) << rules;
        ASSERT_EQ(compiled.scan(Pipe(text, 1000), {.keepSkipped = keepSkipped}), expected) << rules;
    }
}

const char* const programRules = R"(ooo
BLANK = [ \n]+ -> skip;
COMMENT = "/*" ([^*] | "*"+ [^*/])* "*"+ "/" -> skip;
DIRECTIVE = ^ "#" [a-z]+;
IF = "if";
CALL = [a-z]+ / " "* "(";
NAME = [a-zñ€]+;
NUMBER = [0-9]+ ("." [0-9]+)? ("e" [+\-]? [0-9]+)?;
STRING = ["] [^"\n]* ["];
SIGN = [().+*/#] | "...";
OPEN = "{" -> skip, push(inner);
mode inner;
NESTED = "{" -> skip, push(inner);
CLOSE = "}" -> pop;
TEXT = [^{}]+;
)";

/// One piece of each difficulty.
const std::string hardText = "if 1..2e+x \"s t\" /* \" */ f (\n#x ñ€\xE2\x82 {a{b}} ?\"open\n";

/// `filler` puts the hard text anywhere at little cost, and is not the state that lanes guess.
void expectAgreementAt(const Compiled& compiled, std::size_t offset, std::size_t blockSize) {
    const auto filler = [](std::size_t size) { return "/*" + std::string(size - 4, 'x') + "*/"; };
    const std::string text = filler(offset) + hardText + filler(blockSize - std::min(offset, blockSize - 4));
    const std::vector<Found> expected = compiled.scan(text, {.method = ScanMethod::Plain});
    ASSERT_EQ(expected.size(), 22U);
    for (const ScanMethod method : laneMethods) ASSERT_EQ(compiled.scan(text, {.method = method}), expected) << offset;
}

TEST(Agreement, HardTextAtEveryOffsetOfAShortBlock) {
    const Compiled compiled(programRules);
    for (std::size_t offset = 4; offset <= Lanes::shortBlock + 1; ++offset)
        expectAgreementAt(compiled, offset, Lanes::shortBlock);
}

TEST(Agreement, HardTextAcrossEverySeamOfALongBlock) {
    const Compiled compiled(programRules);
    for (std::size_t seam = Lanes::longLane; seam <= Lanes::longBlock; seam += Lanes::longLane)
        for (std::size_t offset = seam - hardText.size() - 1; offset <= seam + 1; ++offset)
            expectAgreementAt(compiled, offset, Lanes::longBlock);
}

TEST(Agreement, AnInputThatEndsAtOrNearTheEndOfABlock) {
    const Compiled compiled(programRules);
    for (const std::size_t block : {Lanes::leastBlock, 2 * Lanes::leastBlock, Lanes::shortBlock, Lanes::longBlock}) {
        for (std::size_t size = block - 3; size <= block + 3; ++size) {
            // Exactly as long as the text, so that a sanitizer sees a read past its end.
            const std::string source = repeated(hardText, 200);
            const std::vector<char> bytes(source.data(), source.data() + size);
            const std::string_view text(bytes.data(), size);
            for (const ScanMethod method : laneMethods)
                ASSERT_EQ(compiled.scan(text, {.method = method}), compiled.scan(text, {.method = ScanMethod::Plain}));
        }
    }
}

TEST(Agreement, AFileLongerThanTheBufferWithLongTokensInIt) {
    const Compiled compiled(programRules);
    const std::string text =
        repeated(hardText, 3000) + "\"" + std::string(300'000, 's') + "\"" + repeated(hardText, 500);
    const std::vector<Found> expected = compiled.scan(text, {.keepSkipped = true, .method = ScanMethod::Plain});
    std::string joined;
    for (const Found& token : expected) joined += token.text;
    EXPECT_TRUE(joined == text);
    EXPECT_TRUE(compiled.scan(text, {.keepSkipped = true}) == expected);
    EXPECT_TRUE(compiled.scan(std::istringstream(text), {.keepSkipped = true}) == expected);
    EXPECT_TRUE(compiled.scan(Pipe(text, 4096), {.keepSkipped = true}) == expected);
}

TEST(Agreement, BatchesHoldTheTokensThatNextWouldGive) {
    const Compiled compiled(programRules);
    const std::string text = repeated(hardText, 400);
    detail::ScanEngine engine = compiled.open(text);
    std::vector<Found> tokens;
    std::size_t largest = 0;
    for (auto token = engine.next(); token.kind != 0; token = engine.next()) {
        tokens.push_back({token.kind, std::string(token.text)});
        const TokenBatch batch = engine.takeBatch();
        for (std::size_t index = 0; index < batch.count; ++index)
            tokens.push_back({batch.kind(index), std::string(batch.text(index))});
        largest = std::max(largest, batch.count);
    }
    EXPECT_EQ(tokens, compiled.scan(text, {.method = ScanMethod::Plain}));
    EXPECT_GT(largest, 1000U);
}

TEST(Agreement, ModesPastThePackersBudgetShareTheirStates) {
    constexpr int modeCount = 30;
    std::string rules = "ooo\n";
    std::string allModes = "initial";
    std::string text;
    for (int mode = 0; mode < modeCount; ++mode) {
        const std::string name = "m" + std::to_string(mode);
        rules += "mode initial; ENTER" + name + " = \"<" + name + ">\" -> push(" + name + ");\n";
        rules += "mode " + name + "; LEAVE" + name + " = \"</" + name + ">\" -> pop;\n";
        allModes += ", " + name;
        text += "<" + name + ">xx " + std::string(100, 'y') + " x</m0></" + name + ">";
    }
    const Compiled compiled(rules + "mode " + allModes + "; X = \"x\"+; Y = \"" + std::string(100, 'y') +
                            "\"; BLANK = \" \";");
    EXPECT_LT(compiled.engine.ruleOf.size(), 100U * modeCount);
    EXPECT_EQ(compiled.scan(text), SlowScanner(compiled.spec, text).tokens());
}

TEST(Agreement, AnAutomatonTooLargeForNarrowTables) {
    const Compiled compiled("ooo\nFAR = [ab]* \"a\"" + repeated(" [ab]", 14) + "; NEAR = [ab ];");
    ASSERT_FALSE(compiled.engine.tables.isNarrow());
    std::mt19937 random(3);
    const std::string text = randomText(random, {"a", "b", "ab", "bba", "abab", "bbaab", "aabbbaba", " "}, 1000);
    EXPECT_EQ(compiled.scan(text), SlowScanner(compiled.spec, text).tokens());
}

} // namespace
} // namespace cibolo::testing
