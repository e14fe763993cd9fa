// Each tool as a front other than the command line calls it: texts in, texts out.
#include "lexgen/Lexgen.hpp"
#include "parsegen/Parsegen.hpp"

#include <gtest/gtest.h>

#include <filesystem>

namespace cibolo {
namespace {

const SavedFile scanner{"nowhere/sum.cim", "ooo\nN = {[0-9]};\nPLUS = \"+\";\n"};
const SavedFile grammar{"nowhere/sum.txt", "E -> E + N | N\n"};

Response askLexgen(const SavedFile& file, std::vector<std::string> words, const std::string& input = "") {
    words.push_back(file.path);
    return lexgen::respond({{{file}, input}, lexgen::readOptions({"lexgen", words})});
}

Response askParsegen(const SavedFile& file, std::vector<std::string> words, const std::string& input = "") {
    words.push_back(file.path);
    return parsegen::respond({{{file}, input}, parsegen::readOptions({"parsegen", words})});
}

TEST(Respond, RunsBothToolsOnTextsAlone) {
    const Response tokens = askLexgen(scanner, {"--run", "-"}, "1+22");
    EXPECT_EQ(tokens.output, "1:1\tN\t\"1\"\n1:2\tPLUS\t\"+\"\n1:3\tN\t\"22\"\n1:5\t$end\t\"\"\n");
    const Response parse = askParsegen(grammar, {"--run", "-"}, tokens.output);
    EXPECT_EQ(parse.output, "reductions, by rules: 2 1\naccepted\n");
    EXPECT_EQ(parse.status, ExitStatus::Success);
}

TEST(Respond, ReturnsFilesAndWritesNone) {
    EXPECT_EQ(askLexgen(scanner, {"--out-dir", "nowhere"}).files.size(), 2U);
    EXPECT_EQ(askParsegen(grammar, {"--out-dir", "nowhere"}).files.size(), 4U);
    EXPECT_FALSE(std::filesystem::exists("nowhere"));
}

TEST(Respond, ReturnsFaultsAndThrowsNone) {
    const Response rejected = askParsegen(grammar, {"--run", "-"}, "N +");
    EXPECT_EQ(rejected.status, ExitStatus::Rejected);
    EXPECT_NE(rejected.remarks.find("<stdin>:1:4: error"), std::string::npos);

    const Response faulty = askLexgen({"bad.cim", "ooo\nA = b;\n"}, {});
    EXPECT_TRUE(faulty.diagnostics.hasErrors());
    EXPECT_TRUE(faulty.files.empty());

    const Response empty = askParsegen({"empty.txt", ""}, {});
    EXPECT_STREQ(empty.failure.value_or(Failure(ExitStatus::Success, "")).what(), "empty.txt is empty");
}

} // namespace
} // namespace cibolo
