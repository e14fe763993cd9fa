// Rarer ways of writing a grammar mean what they mean to bison.
#include "SideBySide.hpp"

#include <fmt/core.h>

namespace cibolo::testing {
namespace {

using Forms = SideBySide;

/// A C program whose scanner gives the bytes of `input`, each with the value that the statement `value` gives it.
std::string programAround(const std::string& declarations, const std::string& rules, const std::string& value = "") {
    return declarations + R"(
        %code {
        #include <stdio.h>
        static const char *input = "a";
        static int yylex(void) { )" +
           value + R"(; return *input ? *input++ : 0; }
        static void yyerror(const char *m) { puts(m); }
        })" +
           "\n%%\n" + rules;
}

constexpr const char* plainMain = "\n%%\nint main(void) { return yyparse(); }\n";
constexpr const char* buildAndRun = "bison g.y; cc -w g.tab.c; ./a.out 2>&1";

TEST_F(Forms, DigraphsAndSplicedLines) {
    for (const char* action :
         {"{ if (1) <% puts(\"in\"); } }", "{ if (1) { puts(\"in\"); %> }",
          "{ /\\\n* } $9 *\\\n/ <\\\n% puts(\"in\"); } /\\ \n/ }\n }", "{ // \\ \n } \n puts(\"in\"); }",
          "{ puts(\"\\\\\n\" } $9\"); }", "{ putchar('\\\n}'); }", "{\n#if 0\n1 <<% 2\n#endif\nputs(\"in\"); }"})
        expectSame(programAround("", fmt::format("top: 'a' {};{}", action, plainMain)), buildAndRun);
}

TEST_F(Forms, CodeAroundPrinters) {
    expectSame(programAround(R"(%debug %initial-action { yydebug = 1; } %printer { fprintf(yyo, "%d", $$); } 'a'
                                %code pre-printer { fputc('[', yyo); } %code post-printer { fputc(']', yyo); })",
                             std::string("top: 'a';") + plainMain, "yylval = 7"),
               buildAndRun);
}

TEST_F(Forms, ValueTypesNamedAsKeywords) {
    const std::string rules = std::string("top: 'a' { printf(\"%d\", $1.n); };") + plainMain;
    for (const char* declarations :
         {"%define api.value.type {variant} %code requires { typedef struct { int n; } variant; }",
          "%define api.value.type yystype %code requires { typedef struct { int n; } YYSTYPE; }"})
        expectSame(programAround(declarations, rules, "yylval.n = 5"), buildAndRun);
    expectSame(programAround("%define api.value.type union-directive",
                             std::string("top: 'a' { union YYSTYPE copy = $1; puts(\"a union\"); };") + plainMain),
               buildAndRun);
}

TEST_F(Forms, ComparedLocations) {
    expectSame(R"(%language "c++" %locations %define define_location_comparison
        %code { int yylex(int *, yy::location *) { return 0; } }
        %%
        top: ;
        %%
        void yy::parser::error(const location_type&, const std::string&) {}
        int main() {
            const std::string a = "a", same = "a", b = "b";
            const yy::location all[] = {yy::location(), yy::location(&a), yy::location(&same), yy::location(&b),
                                        yy::location(&a) + 1, yy::location(&a, 2)};
            for (auto x : all)
                for (auto y : all) std::cout << (x == y) << (x != y) << (x.begin == y.begin) << (x.end != y.end);
        })",
               "bison -o g.cc g.y; c++ g.cc; ./a.out");
}

TEST_F(Forms, SeveralStartSymbols) {
    const std::string grammar = programAround(
        R"(%define api.value.type union %define parse.error verbose %header
           %token <int> 'n' %type <int> sum %destructor { printf("drop %d\n", $$); } <int>
           %start line sum %start line)",
        R"(sum: 'n' | sum '+' 'n' { $$ = $1 + $3; };
           line: sum ';' { (void) $1; } | error ';';
           %%
           int main(void) {
               const char *inputs[] = {"n", "n+n", "n+n;", "nn;", "+", ""};
               for (int i = 0; i < 6; ++i) {
                   input = inputs[i];
                   yyparse_sum_t sum = yyparse_sum();
                   printf("%d %d\n", sum.yystatus, sum.yystatus ? sum.yynerrs : sum.yyvalue);
                   input = inputs[i];
                   yyparse_line_t line = yyparse_line();
                   printf("%d %d\n", line.yystatus, line.yynerrs);
                   input = inputs[i];
                   printf("%d\n", yyparse());
               }
               printf("%d %d\n", YY_PARSE_sum, YY_PARSE_line);
           })",
        "*(int *) &yylval = 4");
    expectSame(grammar, buildAndRun);
    expectSame("%define api.prefix {zz} %define api.pure full %locations %param {int x} %start b a\n"
               "%code { int zzlex(ZZSTYPE *, ZZLTYPE *, int); void zzerror(ZZLTYPE *, int, const char *); }\n"
               "%%\na: 'a'; b: 'b';",
               "bison -d g.y; cc -Wall -Werror -c g.tab.c; nm g.tab.o | grep -o ' T .*'");
    expectSame("%start a b\n%%\na: 'a'; b: b;", "bison g.y || echo refused");
}

TEST_F(Forms, ARulesOwnExpect) {
    for (const char* rules :
         {"e: e '+' e %expect 1 | 'n';", "e: e '+' e %expect 2 | 'n';", "e: e '+' e %expect-rr 1 | 'n' %expect 0;",
          "e: e '+' e %expect 1 | e '*' e %expect 2 | 'n' %expect 3; unused: %expect 4;",
          "s: 'a' %expect 1 {} 'b' | 'a' 'b';", "s: 'a' {} %expect 2 'b' | 'a' 'b';",
          "s: 'a' {} 'b' %expect 1 | 'a' 'b';", "s: a 'x' | b 'x' | c 'x' | a | b | 'x'; a: %expect 1; b: ; c: ;"})
        expectSame(
            std::string("%%\n") + rules,
            R"(bison g.y 2>log || echo refused; grep -o '[a-z/]* conflicts for.*found' log | sed 's/rule [0-9]*//'
                      echo done)");
}

} // namespace
} // namespace cibolo::testing
