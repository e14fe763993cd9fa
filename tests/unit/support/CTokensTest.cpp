#include "support/text/CTokens.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

TEST(CTokens, EndWhereACompilerEndsThem) {
    const std::pair<std::string, std::string> tokensAndRests[] = {
        {"/* } */", "*/"}, {"// } \\\n }", "\n}"}, {R"("}\"")", "\""}, {"\"open", "\n\""},       {R"('\'')", "'"},
        {"'", " }\n'"},    {"1'", "000'"},         {"case", "'}'"},    {"R\"x()\")x\"", ")x\""}, {"{", "{"}};
    for (const auto& [token, rest] : tokensAndRests) EXPECT_EQ(endOfCToken(token + rest, 0), token.size()) << token;
    EXPECT_EQ(endOfCToken("/*/", 0), std::string_view::npos);
}

} // namespace
} // namespace cibolo
