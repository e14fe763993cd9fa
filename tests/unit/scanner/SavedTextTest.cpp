// Decoding, against iconv, utf8proc and a plain account of line ends.
#include "cibolo/SavedText.hpp"
#include "Fixture.hpp"
#include "cibolo/detail/Utf8.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/Specification.hpp"

#include <gtest/gtest.h>
#include <iconv.h>
#include <utf8proc.h>

#include <regex>
#include <sstream>

namespace cibolo::testing {
namespace {

std::string asTheToolsRead(const std::string& bytes) {
    return legacyToUtf8(normaliseText(bytes));
}

/// Empty if iconv cannot do it.
std::string converted(std::string bytes, const char* from, const char* to) {
    std::string result(4 * bytes.size() + 4, '\0');
    char* in = bytes.data();
    char* out = result.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = result.size();
    iconv_t converter = iconv_open(to, from);
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    return inLeft == 0 ? result.substr(0, result.size() - outLeft) : "";
}

std::string plainlyCleaned(std::string text) {
    static const std::regex marks("^(\xEF\xBB\xBF)+|\x1A[\r\n\x1A]*$");
    static const std::regex returnsBeforeFeed("\r+\n");
    static const std::regex textAfterFeed("\n[^]*[^\r\n\x1A]");
    text = std::regex_replace(std::regex_replace(text, marks, ""), returnsBeforeFeed, "\n");
    if (!std::regex_search(text, textAfterFeed)) std::ranges::replace(text, '\r', '\n');
    return unicode::isValid(text) ? text : converted(text, "WINDOWS-1252", "UTF-8");
}

TEST(SavedText, AgreesWithThePlainAccountHoweverThePiecesArrive) {
    const std::vector<std::string> utf8{"a", "bc", "\r", "\r\n", "\n", "\x1A", "ñ", "😀", "\xEF\xBB\xBF"};
    const std::vector<std::string> legacy{"a", "bc", "\r", "\r\n", "\n", "\x1A", "\xF1", "\xE2\x82"};
    std::mt19937 random(6);
    for (int round = 0; round < scaled(400); ++round) {
        const std::string bytes = randomText(random, round % 2 == 0 ? utf8 : legacy, random() % 14);
        ASSERT_EQ(cleanText(bytes), plainlyCleaned(bytes)) << ::testing::PrintToString(bytes);
        Pipe pipe(bytes, 1);
        SavedText text(pipe);
        ASSERT_EQ(std::string(std::istreambuf_iterator<char>(&text), {}), plainlyCleaned(bytes))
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
    for (char32_t byte = 128; byte < 256; ++byte) {
        const std::string text{static_cast<char>(byte), ' '};
        // Five bytes have no meaning in it, and keep that of Latin-1.
        const std::string expected = converted(text, "WINDOWS-1252", "UTF-8");
        EXPECT_EQ(cleanText(text), expected.empty() ? unicode::encode(byte) + ' ' : expected);
    }
}

TEST(SavedText, ReturnsEndLinesDespiteALastLineFeed) {
    for (const auto read : {cleanText, asTheToolsRead}) {
        EXPECT_EQ(read("a\rb\n"), "a\nb\n");
        EXPECT_EQ(read("a\rb\rc\r\n"), "a\nb\nc\n");
        EXPECT_EQ(read("a\rb\nc\nd\n"), "a\rb\nc\nd\n");
    }
}

TEST(SavedText, Utf16NeedsNeitherAMarkNorAWholeLastUnit) {
    for (const auto read : {cleanText, asTheToolsRead}) {
        for (const char* encoding : {"UTF-16LE", "UTF-16BE"}) {
            for (const std::string text : {"S -> 一\n", "文法是一种规则\n", "規則 は 一つ です", "ab😀\n"}) {
                const std::string bytes = converted(text, "UTF-8", encoding);
                EXPECT_EQ(read(bytes), text) << encoding;
                EXPECT_EQ(read(bytes + '\n'), text) << encoding;
                EXPECT_EQ(read(bytes + 'x'), text + "\uFFFD") << encoding;
            }
        }
    }
}

TEST(SavedText, AFewNulsDoNotMakeUtf16) {
    using namespace std::string_literals;
    for (const std::string& text : {"abc\0def\0ghi\0"s, "año\0b\0cdef\n"s, "line\n\0more text\n"s})
        EXPECT_EQ(cleanText(text), text);
}

TEST(Width, IsThatOfUtf8proc) {
    if (std::string_view(utf8proc_unicode_version()) != "15.0.0") GTEST_SKIP() << "needs the same version of Unicode";
    for (char32_t code = 0xA0; code < 0x40000; ++code) {
        const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
        if (category == UTF8PROC_CATEGORY_CN || category == UTF8PROC_CATEGORY_CS) continue;
        const std::string character = unicode::encode(code);
        ASSERT_EQ(detail::utf8::width(character), unicode::width(character)) << std::hex << std::uint32_t{code};
    }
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
        detail::filterText(compiled.engine.program(), in, out, {});
        ASSERT_EQ(out.str(), bytes);
    }
}

} // namespace
} // namespace cibolo::testing
