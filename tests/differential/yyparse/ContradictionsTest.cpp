// Declarations that contradict each other are refused by bison and by parsegen, and their near misses by neither.
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

namespace cibolo::testing {
namespace {

struct Declarations {
    std::string text;
    std::string flags = {};
    std::string rule = "ID";
};

enum class Verdict { Refused, Accepted };

void expectAll(Verdict verdict, const std::vector<Declarations>& cases) {
    for (const auto& [text, flags, rule] : cases) {
        const Sandbox sandbox;
        sandbox.write("g.y", fmt::format("{}\n%token ID \"id\"\n%%\ns: {} ;\n", text, rule));
        for (const char* tool : {"bison", "parsegen"}) {
            const Outcome outcome = sandbox.run(fmt::format("{} {} g.y", tool, flags));
            EXPECT_EQ(outcome.status == 0, verdict == Verdict::Accepted) << tool << ' ' << flags << '\n'
                                                                         << text << rule << '\n'
                                                                         << outcome.err;
        }
    }
}

TEST(Contradictions, AreRefused) {
    if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    expectAll(Verdict::Refused,
              {{R"(%destructor {} "id" %destructor {} ID)"},
               {R"(%printer {} ID %printer {} "id")"},
               {R"(%type <a> ID %type <b> "id")"},
               {R"(%left ID %right "id")"},
               {R"(%define api.prefix {a} %name-prefix "b")"},
               {"%define api.prefix {a}", "-pb"},
               {R"(%language "c" %language "c++")"},
               {"", "-Lc -Lc++"},
               {R"(%skeleton "yacc.c" %skeleton "lalr1.cc")"},
               {R"(%require "9.0" %require "3.0")"},
               {R"(%require "new")"},
               {"%locations %define locations false"},
               {"%define locations false", "--locations"},
               {"%define parse.trace false", "-t"},
               {"%union {int i;} %define api.value.type union-directive"},
               {"%define api.value.type union", "-y"},
               {"%token-table %define parse.error detailed"},
               {"%define parse.error custom", "-k"},
               {"%define api.namespace {a}"},
               {"%define api.parser.class {a}"},
               {"%define api.value.automove"},
               {"%locations %define api.location.file none"},
               {"%define api.pure full", "-Lc++"},
               {"%union name {int i;}", "-Lc++"},
               {R"(%locations %define api.location.type {L} %define api.location.file "l.hh")", "-d -Lc++"},
               {"%locations %define api.location.file none %define api.location.include {<l>}", "-d -Lc++"},
               {"%glr-parser %define api.push-pull both"},
               {"%glr-parser %define parse.lac full"},
               {"", "", "%empty %empty"},
               {"", "", "ID %dprec 1 %dprec 2"},
               {"", "", "ID %dprec 0"}});
}

TEST(Contradictions, NearMissesAreAccepted) {
    if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    expectAll(Verdict::Accepted, {{R"(%destructor {} "id" %printer {} ID)"},
                                  {R"(%union {int a;} %type <a> ID %type <a> "id")"},
                                  {R"(%language "c")", "-Lc++"},
                                  {R"(%name-prefix "a")", "-pb"},
                                  {"%locations %locations", "--locations"},
                                  {"%debug", "-t"},
                                  {"%define api.pure full", "-Fapi.pure=false"},
                                  {"%define api.value.type {int}", "-y"},
                                  {"%token-table %define parse.error verbose"},
                                  {"%locations %define api.location.file none %define api.namespace {a}", "-Lc++"}});
}

TEST(Contradictions, OfTwoPrefixesTheFirstCounts) {
    if (!hasProgram("bison")) GTEST_SKIP() << "needs bison";
    for (const std::string tool : {"bison", "parsegen"}) {
        const Sandbox sandbox;
        sandbox.write("g.y", R"(%file-prefix "a" %file-prefix "b" %name-prefix "c" %name-prefix "d")"
                             "\n%%\ns: ;\n");
        EXPECT_EQ(sandbox.run(tool + " g.y && grep -m1 -o '[cd]parse' a.tab.c").out, "cparse\n") << tool;
    }
}

} // namespace
} // namespace cibolo::testing
