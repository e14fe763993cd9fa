// What users' code takes from a parser although bison's manual does not promise it.
#include "SideBySide.hpp"

namespace cibolo::testing {
namespace {

using PrivateNames = SideBySide;

TEST_F(PrivateNames, ServeAndCallTheUsersYytnamerr) {
    expectSame(R"(%define parse.error verbose
        %code {
        #include <stdio.h>
        static int yylex(void) { return WORD; }
        static void yyerror(const char *m) { puts(m); }
        #ifdef OWN
        #define yytnamerr spell
        static size_t spell(char *out, const char *name);
        #endif
        }
        %token WORD "a word" DIGITS "'digits'"
        %%
        top: DIGITS | ';';
        %%
        #ifdef OWN
        static YYSIZE_T spell(char *out, const char *name) {
            printf("%s %s\n", out ? "write" : "measure", name);
            return (YYSIZE_T) (out ? yystpcpy(out, name) - out : yystrlen(name));
        }
        #endif
        int main(void) {
            char name[40];
            int i;
            for (i = 0; i < YYNTOKENS; ++i) {
                name[yytnamerr(name, yytname[i])] = 0;
                puts(name);
            }
            return !yyparse();
        })",
               "bison g.y; for own in -DOWN -UOWN; do cc -std=c89 -Wall -Werror $own g.tab.c; ./a.out; done");
}

TEST_F(PrivateNames, ShowTheStackOfAParserClass) {
    expectSame(R"(%language "c++" %locations %debug
        %code {
        int yylex(int *value, yy::location *at) { static int n; at->columns(); *value = ++n; return n < 4 ? 'a' : 0; }
        }
        %%
        top: 'a' 'a' 'a' {
            for (int i = 0; i < yystack_.size() - 1; ++i)
                std::cout << yystack_[i].value << yystack_[i].location << yytname_[yystack_[i].kind()] << '\n';
            std::cout << YY_CPLUSPLUS;
        };
        %%
        void yy::parser::error(const location_type&, const std::string&) {}
        int main() { return yy::parser().parse(); })",
               "bison -o g.cc g.y; c++ -std=c++98 -Wall -Werror g.cc; ./a.out");
}

TEST_F(PrivateNames, LetTwoParserClassesShareAFile) {
    expectSame(R"(%language "c++" %header %locations %debug %define parse.error verbose
        %define api.parser.class {NAME}
        %code { int yylex(int *, yy::location *); }
        %%
        top: RULE;
        %%
        void yy::NAME::error(const location_type&, const std::string& m) { std::cout << m << '\n'; })",
               R"(sed "s/NAME/one/; s/RULE/'b'/" g.y >one.yy; sed "s/NAME/two/; s/RULE/'a' 'c' | 'a' 'd'/" g.y >two.yy
        bison one.yy; bison -Dparse.lac=full two.yy
        echo "int yylex(int *, yy::location *) { return 'a'; } int main() { yy::one()(); yy::two()(); }" |
          cat one.tab.cc two.tab.cc - >both.cc
        c++ -Wall -Werror both.cc; ./a.out)");
}

TEST_F(PrivateNames, IncludeEveryHeaderThatBisonsParsersDo) {
    const Sandbox sandbox;
    sandbox.write("g.y", "%%\ntop: 'a';\n");
    const Outcome outcome = sandbox.run(R"(set -e
        headers() { $1 $flags -o g.c g.y; $compiler -M g.c | tr ' ' '\n' | grep ^/ | sort -u; }
        compare() { headers bison >theirs; headers parsegen >ours; comm -23 theirs ours | sed "s/^/$compiler $flags: /"; }
        for compiler in cc 'cc -U__PTRDIFF_MAX__' 'c++ -x c++'; do
          for flags in '' -t -Dparse.assert '-Dparse.error=verbose -Dparse.lac=full'; do compare; done
        done
        for flags in -Lc++ '-Lc++ -Dparse.assert' '-Lc++ -Dparse.assert -Dapi.value.type=variant'; do compare; done)");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out, "");
}

} // namespace
} // namespace cibolo::testing
