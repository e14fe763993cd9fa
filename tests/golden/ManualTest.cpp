// Runs the manual. In a page, a block fenced with "```LANGUAGE file=NAME" makes that file, and a block fenced with
// "```console" is a part of a Transcript. A page that makes no file is left alone.
#include "Transcript.hpp"

#include "support/system/Files.hpp"

#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

std::vector<std::string> manualPages() {
    std::vector<std::string> pages = {"README.md"};
    for (const auto& entry : std::filesystem::directory_iterator(sourceDirectory() / "docs"))
        if (entry.path().extension() == ".md") pages.push_back("docs/" + entry.path().filename().string());
    std::sort(pages.begin(), pages.end());
    return pages;
}

std::string readPage(const std::string& page) {
    return readBytes(sourceDirectory() / page);
}

std::vector<std::string> runnablePages() {
    std::vector<std::string> pages = manualPages();
    std::erase_if(pages, [](const std::string& page) { return readPage(page).find(" file=") == std::string::npos; });
    return pages;
}

std::string transcriptOf(std::string_view page) {
    constexpr std::string_view fileMark = " file=";
    std::string transcript;
    bool copying = false;
    for (const std::string_view line : splitLines(page)) {
        if (line.starts_with("```")) {
            const std::size_t mark = line.find(fileMark);
            if (mark != std::string_view::npos)
                transcript.append("--- ").append(line.substr(mark + fileMark.size())) += '\n';
            copying = line == "```console" || mark != std::string_view::npos;
        } else if (copying) {
            transcript.append(line) += '\n';
        }
    }
    return transcript;
}

class Manual : public ::testing::TestWithParam<std::string> {};

TEST_P(Manual, PrintsWhatItShows) {
    const std::string shown = transcriptOf(readPage(GetParam()));
    Transcript transcript(shown);
    const std::string actual = transcript.replay();
    ASSERT_TRUE(transcript.ranACommand());
    EXPECT_TRUE(actual == shown) << difference(shown, actual);
}

INSTANTIATE_TEST_SUITE_P(Page, Manual, ::testing::ValuesIn(runnablePages()),
                         [](const auto& test) { return testName(test.param); });

TEST(ManualLinks, LeadToFilesAndTheReadmeListsEveryPage) {
    const std::string readme = readPage("README.md");
    for (const std::string& page : manualPages()) {
        EXPECT_TRUE(page == "README.md" || readme.find("(" + page + ")") != std::string::npos) << page;
        const std::string text = readPage(page);
        const std::vector<std::string_view> pieces = split(text, "](");
        for (auto piece = pieces.begin() + 1; piece != pieces.end(); ++piece) {
            const std::filesystem::path target = piece->substr(0, piece->find_first_of(")#\n"));
            if (target.extension() != ".md" && target.extension() != ".png") continue;
            EXPECT_TRUE(exists((sourceDirectory() / page).parent_path() / target)) << page << " links to " << target;
        }
    }
}

} // namespace
} // namespace cibolo::testing
