#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"
#include "support/view/Document.hpp"
#include "tests/harness/Property.hpp"

#include <gtest/gtest.h>

namespace cibolo::view {
namespace {

Table tableOf(const std::string& cell) {
    return {Table::Kind::Listing, {{"a"}, {"b"}}, {{{cell, "end"}}}};
}

std::size_t occurrences(const std::string& text, std::string_view part) {
    return split(text, part).size() - 1;
}

/// Mostly the characters that some format gives a meaning to.
std::string hostileText() {
    const std::string marks = "<>&\"'|\\`*_[]#$~-+=.1 \n\r\t\x1b\xff\xc3\xa9{}/!";
    return *rc::gen::container<std::string>(rc::gen::elementOf(marks));
}

TEST(Text, ShowsWhatATerminalWouldObey) {
    EXPECT_EQ(visible("a\n\x1b[0m\xff é\xE2\x80\xA8"), "a\\n\\x1B[0m\\xFF é\\u{2028}");
}

TEST(AlignedText, AlignsByColumnsOnScreenRatherThanBytes) {
    Table table = tableOf("漢字");
    table.rows.push_back({{"é", "end"}});
    EXPECT_EQ(alignedTextFormat().write(table), "a     b\n----  -\n漢字  end\né     end\n");
}

TEST(AlignedText, PrintsADeepTreeInLinearSpace) {
    Tree tree;
    for (std::size_t depth = 0; depth < 20'000; ++depth) tree.nodes.push_back({depth, "x"});
    const std::string text = alignedTextFormat().write(tree);
    EXPECT_TRUE(text.ends_with("… [19999] x\n"));
    EXPECT_LT(text.size(), 20 * tree.nodes.size());
}

TEST(Markdown, KeepsAnyTextInItsCell) {
    testing::checkProperty(300, [] {
        const std::string cell = hostileText();
        const std::string row(splitLines(markdownFormat().write(tableOf(cell))).at(2));
        // Read back as CommonMark does: a backslash quotes a mark, and a bare | ends a cell.
        std::vector<std::string> cells(1);
        for (std::size_t at = 1; at < row.size(); ++at) {
            RC_ASSERT(std::string_view("<>`*_[]").find(row[at]) == std::string_view::npos);
            if (row[at] == '|')
                cells.emplace_back();
            else
                cells.back() += row[row[at] == '\\' ? ++at : at];
        }
        RC_ASSERT(cells.size() == 3U);
        const std::string read = replaceAll(replaceAll(replaceAll(cells[0], "&lt;", "<"), "&gt;", ">"), "&amp;", "&");
        RC_ASSERT(read == ' ' + visible(cell) + ' ');
    });
}

TEST(Markdown, LetsNoLineStartAListOrCloseAFence) {
    EXPECT_EQ(markdownFormat().write(Paragraph{"- x"}), "\\- x\n");
    EXPECT_EQ(markdownFormat().write(Paragraph{"12. x"}), "12\\. x\n");
    EXPECT_EQ(markdownFormat().write(Tree{{{0, "```"}}}), "``````text\n```\n``````\n");
}

TEST(Html, MakesNoTagOutOfText) {
    const std::string harmless = htmlFormat().write(tableOf("x"));
    testing::checkProperty(300, [&] {
        const std::string html = htmlFormat().write(tableOf(hostileText()));
        RC_ASSERT(unicode::isValid(html));
        for (const char* mark : {"<", ">", "\"", "\n"})
            RC_ASSERT(occurrences(html, mark) == occurrences(harmless, mark));
    });
}

TEST(Html, CutsALongTableIntoSheetsAndLosesNoRow) {
    Table table = tableOf("</script>");
    table.rows.resize(10'000, table.rows.front());
    const std::string html = htmlFormat().write(table);
    EXPECT_EQ(occurrences(html, "<td>end"), table.rows.size());
    EXPECT_LT(occurrences(html.substr(0, html.find("</table>")), "<td>end"), 2'500U);
    EXPECT_EQ(occurrences(html, "<script"), occurrences(html, "</script>"));
}

TEST(Dot, QuotesWhatGraphvizWouldRead) {
    const std::string dot = renderDot({.nodes = {{R"("\N&lt;)"}}}, "g");
    EXPECT_NE(dot.find(R"(0 [label="\"\\N&amp;lt;"])"), std::string::npos) << dot;
}

} // namespace
} // namespace cibolo::view
