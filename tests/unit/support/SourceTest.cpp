#include "support/diagnostics/DiagnosticText.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/Specification.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

using namespace std::string_literals;

TEST(Encoding, EveryWayOfSavingGivesTheSameText) {
    for (const std::string& saved :
         {"añ\nb\n"s, "\xEF\xBB\xBF"s + "añ\nb\n", "añ\r\nb\r\n"s, "añ\rb\r"s, "añ\r\nb\r\n\x1A"s, "a\xF1\nb\n"s,
          "\xFF\xFE\x61\0\xF1\0\n\0b\0\n\0"s, "\xFE\xFF\0a\0\xF1\0\n\0b\0\n"s, "a\0\xF1\0\r\0\n\0b\0\r\0\n\0"s})
        EXPECT_EQ(legacyToUtf8(normaliseText(saved)), "añ\nb\n");
}

TEST(Encoding, KeepsWhatMayBeMeant) {
    EXPECT_EQ(normaliseText("[\xF1\r\x1A]\n"), "[\xF1\r\x1A]\n");
    EXPECT_EQ(legacyToUtf8("\x93ñ\x94\x81"), "“ñ”\u0081");
}

TEST(Source, CountsColumnsInCharactersAndLinesInEachFile) {
    const Source source = Source::join({Source("a", "x\nñy"), Source("b", "z\nw")});
    const auto place = [&](char letter) {
        const SourceLocation at = source.locate(source.text().find(letter));
        return std::string(at.path) + ':' + std::to_string(at.line) + ':' + std::to_string(at.column);
    };
    EXPECT_EQ(place('y'), "a:2:2");
    EXPECT_EQ(place('z'), "b:1:1");
    EXPECT_EQ(place('w'), "b:2:1");
}

TEST(Source, CountsColumnsInLongLines) {
    std::string line;
    for (int count = 0; count < 1'200; ++count) line += "ñ";
    const Source source("a", line + '\n' + line);
    for (const std::size_t start : {std::size_t{0}, line.size() + 1})
        for (std::size_t column = 1; column <= 1'201; column += 17)
            EXPECT_EQ(source.locate(start + 2 * (column - 1)).column, column);
}

TEST(Diagnostics, PrintInFileOrderWithACaretUnderTheSpan) {
    const Source source("a.cim", "one\n\t漢 = twoo;\n");
    Diagnostics diagnostics;
    diagnostics.error(Span{11, 15}, "undefined").code("ERROR 12").fix(didYouMean("twoo", {"one", "two"}));
    diagnostics.warning({"unused", ""}, Span{0, 3}, "unused").note("first\nsecond");
    EXPECT_EQ(renderDiagnostics(diagnostics, source), "a.cim:1:1: warning: unused [-Wunused]\n"
                                                      "    1 | one\n"
                                                      "      | ^~~\n"
                                                      "  note: first\n"
                                                      "        second\n"
                                                      "a.cim:2:6: error: undefined [ERROR 12]\n"
                                                      "    2 |     漢 = twoo;\n"
                                                      "      |          ^~~~\n"
                                                      "  fix: did you mean 'two'?\n");
}

TEST(Diagnostics, AFloodOfWarningsHidesNoError) {
    Diagnostics diagnostics;
    for (int count = 0; count < 1'002; ++count) diagnostics.warning({"x", ""}, std::nullopt, "");
    diagnostics.error(std::nullopt, "last");
    EXPECT_TRUE(renderDiagnostics(diagnostics, Source("a", ""))
                    .ends_with("a: error: last\na: note: 3 more messages are not shown\n"));
}

TEST(Diagnostics, FollowTheWarningOptions) {
    const auto outcome = [](const std::vector<std::string_view>& options, bool onByDefault) {
        WarningPolicy policy;
        for (const std::string_view option : options) policy.apply(option);
        Diagnostics diagnostics(policy);
        diagnostics.warning({"x", "", onByDefault}, std::nullopt, "");
        return diagnostics.hasErrors() ? "error"s : diagnostics.all().empty() ? "silent"s : "warning"s;
    };
    EXPECT_EQ(outcome({}, false), "silent");
    EXPECT_EQ(outcome({"all"}, false), "warning");
    EXPECT_EQ(outcome({"all", "no-x"}, true), "silent");
    EXPECT_EQ(outcome({"x", "none"}, true), "silent");
    EXPECT_EQ(outcome({"error"}, true), "error");
    EXPECT_EQ(outcome({"error=x"}, false), "error");
    EXPECT_EQ(outcome({"error", "no-error=x"}, true), "warning");
}

} // namespace
} // namespace cibolo
