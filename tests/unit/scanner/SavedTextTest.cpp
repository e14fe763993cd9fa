// The runtime's own decoding, against the tools', which rests on iconv and utf8proc.
#include "cibolo/SavedText.hpp"
#include "Fixture.hpp"
#include "support/Encoding.hpp"

#include <gtest/gtest.h>

#include <sstream>

namespace cibolo::testing {
namespace {

std::string asTheToolsRead(const std::string& bytes) {
    return legacyToUtf8(normaliseText(bytes));
}

TEST(SavedText, AgreesWithTheToolsHoweverThePiecesArrive) {
    const std::vector<std::string> utf8{"a", "bc", "\r", "\r\n", "\n", "\x1A", "ñ", "😀", "\xEF\xBB\xBF"};
    const std::vector<std::string> legacy{"a", "bc", "\r", "\r\n", "\n", "\x1A", "\xF1", "\xE2\x82"};
    std::mt19937 random(6);
    for (int round = 0; round < scaled(400); ++round) {
        const std::string bytes = randomText(random, round % 2 == 0 ? utf8 : legacy, random() % 14);
        ASSERT_EQ(cleanText(bytes), asTheToolsRead(bytes)) << ::testing::PrintToString(bytes);
        Pipe pipe(bytes, 1);
        SavedText text(pipe);
        ASSERT_EQ(std::string(std::istreambuf_iterator<char>(&text), {}), asTheToolsRead(bytes))
            << ::testing::PrintToString(bytes);
    }
}

TEST(SavedText, AStrayByteInUtf8StaysInvalid) {
    EXPECT_EQ(cleanText("ñ \xF1 \xE2\x82"), "ñ \xF1 \xE2\x82");
    EXPECT_EQ(cleanText("\xEF\xBB\xBF \xF1"), " \xF1");
}

TEST(SavedText, ALineFeedAfterTheEndMarkDoesNotCount) {
    EXPECT_EQ(cleanText("a\rb\x1A\r\n"), "a\nb");
}

TEST(SavedText, KnowsEveryByteOfWindows1252) {
    std::string bytes;
    for (int byte = 128; byte < 256; ++byte) bytes += {static_cast<char>(byte), ' '};
    EXPECT_EQ(cleanText(bytes), asTheToolsRead(bytes));
}

TEST(SavedText, DecodesEachWideEncoding) {
    for (const detail::WideEncoding encoding : {detail::WideEncoding{2, false}, {2, true}, {4, false}, {4, true}}) {
        const std::string bytes = detail::utf8ToWide("\xEF\xBB\xBFxñ€\r\n😀", encoding);
        EXPECT_EQ(asTheToolsRead(bytes), "xñ€\n😀");
        EXPECT_EQ(cleanText(bytes), "xñ€\n😀");
    }
    EXPECT_EQ(cleanText({"a\0b\0\xF1\0", 6}), "abñ");
    EXPECT_EQ(cleanText({"\0a\0b\0\xF1", 6}), "abñ");
}

TEST(Filter, WithNothingToReplaceLosesNoByte) {
    using namespace std::string_literals;
    const Compiled compiled(R"(ooo WORD = [a-zñ]+; QUOTE = ["] [^"]* ["];)");
    const std::vector<std::string> pieces{
        "a\0"s,    "a\0"s, "\0"s,      "\"",       "\r\n",         "\x1A",
        "ñ",       "\xF1", "\xFF\xFE", "\xFE\xFF", "\xEF\xBB\xBF", "\x3D\xD8\x00\xDE"s,
        "\x3D\xD8"};
    std::mt19937 random(7);
    for (int round = 0; round < scaled(500); ++round) {
        const std::string bytes = randomText(random, pieces, random() % 16);
        std::istringstream in(bytes);
        std::ostringstream out;
        detail::filterText(compiled.engine.program(), in, out);
        ASSERT_EQ(out.str(), bytes);
    }
}

} // namespace
} // namespace cibolo::testing
