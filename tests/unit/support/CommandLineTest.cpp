#include "support/tool/CommandLine.hpp"
#include "support/diagnostics/Failure.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

std::string parsed(const std::vector<std::string>& words) {
    const std::vector<OptionGroup> groups = {
        {"", {{"verbose", 'v'}, {"debug", 't'}, {"output", 'o', "FILE"}, {"header", 'H', "[FILE]"}, {"c++", '+'}}}};
    try {
        const Arguments arguments = parseArguments(words, groups);
        std::string text;
        for (const GivenOption& option : arguments.options) text += option.name + '=' + option.value + ' ';
        for (const std::string& file : arguments.files) text += '<' + file + '>';
        return text;
    } catch (const UsageError& error) {
        return error.what();
    }
}

TEST(CommandLine, ReadsAsGetoptLongDoes) {
    EXPECT_EQ(parsed({"a.y", "-vto", "x.c"}), "verbose= debug= output=x.c <a.y>");
    EXPECT_EQ(parsed({"-ox.c", "--out=y.c", "--verb", "-+", "-"}), "output=x.c output=y.c verbose= c++= <->");
    EXPECT_EQ(parsed({"--", "-v"}), "<-v>");
    EXPECT_EQ(parsed({"-o", "-", "a"}), "output=- <a>");
}

TEST(CommandLine, OptionalArgumentIsOnlyEverAttached) {
    EXPECT_EQ(parsed({"--header", "a.y"}), "header= <a.y>");
    EXPECT_EQ(parsed({"-vH", "a.y"}), "verbose= header= <a.y>");
    EXPECT_EQ(parsed({"-Ha.h", "--header=b.h", "--header="}), "header=a.h header=b.h header= ");
    EXPECT_EQ(parsed({"-oH"}), "output=H ");
}

TEST(CommandLine, NamesTheSlip) {
    EXPECT_EQ(parsed({"--vrebose"}), "unknown option '--vrebose'; did you mean '--verbose'?");
    EXPECT_EQ(parsed({"–v"}), "'–v' starts with '–' (U+2013, en dash); type - or -- instead");
}

} // namespace
} // namespace cibolo
