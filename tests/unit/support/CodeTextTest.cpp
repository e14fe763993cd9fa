#include "support/code/CodeText.hpp"
#include "support/code/Identifiers.hpp"
#include "support/code/Template.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

TEST(CodeText, UsersTextStaysText) {
    EXPECT_EQ(stringLiteral("\"\\?\?/\nñ1"), R"("\"\\?\?/\n\303\2611")");
    EXPECT_EQ(commentText("*/*\n?\?/\\"), "* / * ? ?/\\ .");
}

TEST(CodeText, LineDirectivesLeadThereAndBack) {
    const Source source("a b.y", "x\n  f();");
    EXPECT_EQ(resolveLineDirectives("{\n" + userCode("f();", source, 4) + "}\n", "out.c"),
              "{\n#line 2 \"a b.y\"\n  f();\n#line 5 \"out.c\"\n}\n");
    EXPECT_EQ(resolveLineDirectives(userCode("x", source, 0) + userCode("y", source, 0), "o"),
              "#line 1 \"a b.y\"\nx\n#line 4 \"o\"\n#line 1 \"a b.y\"\ny\n#line 7 \"o\"\n");
}

TEST(CodeText, ChoosesTheNarrowestType) {
    EXPECT_EQ(integerType(0, 255, CodeLanguage::C), "unsigned char");
    EXPECT_EQ(integerType(-1, 128, CodeLanguage::C), "short");
    EXPECT_EQ(integerType(0, 65536, CodeLanguage::Cpp), "std::int32_t");
}

TEST(Identifiers, AvoidKeywordsMacrosAndEachOther) {
    IdentifierScope scope;
    for (const auto& [name, identifier] : std::vector<std::pair<std::string, std::string>>{{"if", "if_"},
                                                                                           {"if_", "if_2"},
                                                                                           {"EOF", "EOF_"},
                                                                                           {"<=", "LESS_EQUAL"},
                                                                                           {"E'", "E_PRIME"},
                                                                                           {"año", "año"},
                                                                                           {"__LINE__", "n__LINE__"},
                                                                                           {"2d", "n2d"}})
        EXPECT_EQ(scope.declare(name), identifier);
    EXPECT_EQ(namespaceForPath("dir/my calc.v2.cim"), "my_calc_v2");
    EXPECT_EQ(namespaceForPath("exp.bnf"), "exp_");
}

TEST(Template, ExpandsValuesOnceAndBranches) {
    TemplateValues values;
    values.set("block", "a\n@{b}").setVerbatim("code", "x\ny").setFlag("on", true).setFlag("off", false);
    EXPECT_EQ(expandTemplate("  @{block}\n  @{code}\n  @{off}\n@# unseen\n<@{on}>\n", values),
              "  a\n  @{b}\nx\ny\n<1>\n");
    EXPECT_EQ(expandTemplate("@if off\n@if on\n1\n@end\n@elif off and on or not off\n2\n@else\n3\n@end\n", values),
              "2\n");
    EXPECT_THROW(expandTemplate("@{misspelt}", values), std::logic_error);
}

} // namespace
} // namespace cibolo
