// Command lines that bison accepts lead to the same status, files and kinds of warning.
#include "SideBySide.hpp"

namespace cibolo::testing {
namespace {

using CommandLines = SideBySide;

constexpr const char* sloppyGrammar = R"(%pure-parser %left '*'
%%
top: | top 'a' { $$ = 1; } "b" | top '*' top;
)";

/// `try` prints what the flags lead to. `shorten` tries each start of a word, from the shortest that bison accepts.
constexpr const char* trying = R"(
    try() {
      mkdir out; cd out; status=0
      bison "$@" ../g.y >/dev/null 2>../log || status=$?
      echo "$* $status" $(ls) $(grep -v fix-its ../log | grep -o '\[-W[a-z=-]*]' | sort -u)
      [ ! -f g.output ] || sed '/^Conflicts, explained$/,/^Grammar$/{/^Grammar$/!d}' g.output | cksum
      cd ..; rm -r out
    }
    shorten() { for ((n = $3; n <= ${#2}; ++n)); do try -fno-caret "$1${2:0:n}$4"; done; }
)";

TEST_F(CommandLines, AbbreviateOptions) {
    expectSame(sloppyGrammar, std::string(trying) + R"(
        shorten -- output-file 1 =x.c; shorten -- name-prefix 2 =q; shorten -- no-lines 2; shorten -- header 3
        shorten -- language 2 =c; shorten -- warnings 1; shorten -- skeleton 2 =yacc.c; shorten -- trace 2 =none
        shorten -- force-define 2 =parse.trace; shorten -- color 1 =nev; shorten -- verbose 4)");
}

TEST_F(CommandLines, AbbreviateWarnings) {
    expectSame(sloppyGrammar, std::string(trying) + R"(
        shorten -W dangling-alias 2; shorten -Wno- deprecated 2; shorten -Werror= conflicts-sr 11; shorten -W none 1
        shorten -W midrule-values 1; shorten -W all 1; try -Wdang,all; try -Wemp,,prec; try -Wno-ev
        try -Werror -Wno-error=dep,no-oth,no-conflicts-s)");
}

TEST_F(CommandLines, AbbreviateReportsAndFeatures) {
    expectSame("%left '+'\n%%\ne: e '+' e | 'n' | ;", std::string(trying) + R"(
        for things in i l so st a,no-cex all,no-i,no-c n,st i,n; do try -Wnone --report=$things; done
        try -Wnone -rn -v; try -Wnone -v -rn
        for flag in -f -fs -fsyntax -fa -fa,no-s -fs,n -fc --fe=syn; do try -Wnone $flag; done)");
}

TEST_F(CommandLines, FailUnderWerrorOnlyAsBisonDoes) {
    expectSame("%%\ntop: 'a';", "bison -Wall -Werror --xml g.y; ls g.tab.c");
    expectSame("%debug %locations %param {int a} %lex-param {int b} %parse-param {int c}\n%%\ntop: 'a';",
               "bison -Wyacc -Werror g.y; ls g.tab.c");
}

TEST_F(CommandLines, TellOfTooNewARequire) {
    expectSame("%require \"9.1\"\n%novelty\n%%\ntop: missing;", "bison g.y || echo $?");
}

TEST_F(CommandLines, WriteReportsForTheLocale) {
    expectSame("%%\ntop: %empty | 'a' top;", R"(
        for locale in C POSIX C.UTF-8 xx_YY.UTF-8; do
          LC_ALL=$locale bison -g -ri g.y; cat g.output; grep -o ' top: [^\]*' g.gv
        done)");
}

} // namespace
} // namespace cibolo::testing
