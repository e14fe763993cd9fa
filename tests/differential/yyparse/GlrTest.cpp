// GLR parsers of random ambiguous grammars print all that they do, and must print what bison's print.
#include "SideBySide.hpp"
#include "tests/harness/Dice.hpp"

#include <fmt/core.h>

#include <array>

namespace cibolo::testing {
namespace {

constexpr std::string_view glrPrologue = R"(%glr-parser
%locations
%define parse.error verbose
%code top {
#include <stdio.h>
static const char *text;
static int place, actions, surprise;
#define NOTE(rule, value, at) printf(" r%d=%u@%d-%d/%d", rule, value, FIRST(at), LAST(at), yychar)
#define SURPRISE if (++actions == surprise) { if (surprise < 4) FAIL; else YYACCEPT; }
}
%union { unsigned n; }
%token <n> 'a' 'b' 'c'
%type <n> A B C D maybe
%destructor { printf(" ~%u", $$); } <n>
%initial-action { FIRST(@$) = LAST(@$) = 0; }
%code {
static unsigned join(YYSTYPE x, YYSTYPE y) { printf(" %u|%u", x.n, y.n); return (x.n * 7 + y.n) % 9973; }
static int yylex(YYSTYPE *value, YYLTYPE *at) {
    (void) join;
    value->n = FIRST(*at) = ++place;
    LAST(*at) = place + 1;
    printf(" lex");
    if (*text == '!') return ++text, 256;
    return *text == '\n' ? 0 : *text++;
}
}
)";

constexpr std::string_view glrInC = R"(%define api.pure
%code top {
#define FIRST(at) (at).first_column
#define LAST(at) (at).last_column
#define PARSE yyparse
}
%code { static void yyerror(YYLTYPE *at, const char *m) { printf(" [%s@%d-%d]", m, FIRST(*at), LAST(*at)); } }
)";

constexpr std::string_view glrInCpp = R"(%language "c++"
%header
%code top {
#define FIRST(at) (at).begin.column
#define LAST(at) (at).end.column
#define PARSE yy::parser().parse
}
%code {
void yy::parser::error(const location_type &at, const std::string &m) {
    printf(" [%s@%d-%d]", m.c_str(), FIRST(at), LAST(at));
}
}
)";

constexpr std::string_view glrEpilogue = R"(%%
int main(void) {
    char line[99];
    int count = 0;
    while (fgets(line, sizeof line, stdin)) {
        printf("%s", text = line);
        place = actions = 0;
        surprise = ++count % 4 ? 0 : 1 + count / 4 % 7;
        printf(" gives %d\n", PARSE());
    }
    return 0;
}
)";

/// No symbol derives itself, and no recursion hides behind an empty symbol: bison's parsers do not survive either.
class AmbiguousGrammar {
public:
    explicit AmbiguousGrammar(Dice& dice) : dice_(dice), mergesAll_(dice.oneIn(2)), recoversInside_(dice.oneIn(2)) {
        for (std::size_t left = 0; left < sides_.size(); ++left) {
            sides_[left].push_back(std::string(1, token()));
            // Every symbol is used, since bison fails on a %merge in a useless rule.
            sides_[left].push_back({token(), "BCDm"[left]});
            for (std::size_t count = 1 + dice_.below(3); count > 0; --count) sides_[left].push_back(rightSide(left));
        }
    }

    std::string rules() {
        // After YYERROR in a deferred action, bison may recover above symbols that have no value, and we do not.
        std::string text =
            recoversInside_
                ? "%code {\n#define FAIL YYABORT\n}\n%%\n"
                : "%code {\n#define FAIL YYERROR\n}\n%%\ntop: A { (void) $1; } | error 'c' { (void) $2; };\n";
        for (std::size_t left = 0; left < sides_.size(); ++left)
            for (const std::string& side : sides_[left]) text += rule(nonterminals[left], side);
        return text + rule('m', "") + rule('m', "a");
    }

    /// A sentence, or one with a token changed. `!` is the scanner's own error.
    std::string input() {
        std::string line = "A";
        std::size_t place = 0;
        for (std::size_t steps = 0; place < line.size(); ++steps) {
            const std::size_t left = nonterminals.find(line[place]);
            if (left != std::string_view::npos)
                line.replace(place, 1, sides_[left][steps < 7 ? dice_.below(sides_[left].size()) : 0]);
            else if (std::string_view("m?{").find(line[place]) != std::string_view::npos)
                line.erase(place, 1);
            else
                ++place;
        }
        if (dice_.oneIn(3)) line[dice_.below(line.size())] = "abcabcx!"[dice_.below(8)];
        return line.substr(0, 6) + '\n';
    }

private:
    static constexpr std::string_view nonterminals = "ABCD";

    char token() { return "aabc"[dice_.below(4)]; }
    char symbol() { return dice_.oneIn(2) ? token() : nonterminals[dice_.below(nonterminals.size())]; }

    /// A letter for each part: `m` may be empty, `e` is the error token, `?` a predicate and `{` a mid-rule action.
    std::string rightSide(std::size_t left) {
        if (left + 1 < nonterminals.size() && dice_.oneIn(3))
            return {nonterminals[left + 1 + dice_.below(nonterminals.size() - left - 1)]};
        if (recoversInside_ && dice_.oneIn(4)) return {'e', token()};
        std::string side = {symbol(), symbol()};
        if (dice_.oneIn(3)) side += symbol();
        if (dice_.oneIn(3)) side.insert(1, 1, "mm?{"[dice_.below(4)]);
        return side;
    }

    std::string rule(char left, const std::string& side) {
        std::string text = left == 'm' ? "maybe:" : fmt::format("{}:", left);
        std::string value = std::to_string(++rules_);
        for (std::size_t place = 0; place < side.size(); ++place) {
            const char part = side[place];
            if (part == '?')
                text += " %?{ (printf(\" ?\"), place % 3) }";
            else if (part == '{')
                text += " { NOTE(0, $1, @$); }";
            else if (part == 'e')
                text += " error";
            else if (part == 'm')
                text += " maybe";
            else if (part >= 'a')
                text += fmt::format(" '{}'", part);
            else
                text += fmt::format(" {}", part);
            if (part != '?' && part != '{' && part != 'e') value = fmt::format("({}) * 31 + ${}", value, place + 1);
        }
        if (mergesAll_ || dice_.oneIn(2)) text += " %merge <join>";
        if (!mergesAll_ && dice_.below(8) != 0) text += fmt::format(" %dprec {}", 1 + dice_.below(3));
        return text + fmt::format(" {{ $$ = ({}) % 9973u; NOTE({}, $$, @$); SURPRISE }};\n", value, rules_);
    }

    Dice& dice_;
    bool mergesAll_;
    bool recoversInside_;
    std::array<std::vector<std::string>, nonterminals.size()> sides_;
    int rules_ = 0;
};

class RandomGlr : public SideBySide, public ::testing::WithParamInterface<unsigned> {};

TEST_P(RandomGlr, DoesWhatBisonsParserDoes) {
    Dice dice(GetParam());
    AmbiguousGrammar grammar(dice);
    const bool inCpp = GetParam() % 8 == 0;
    std::string inputs;
    for (int count = 0; count < 120; ++count) inputs += grammar.input();
    // With YYDEBUG, the trees of an ambiguity are printed too.
    expectSame(fmt::format("{}{}{}{}", glrPrologue, inCpp ? glrInCpp : glrInC, grammar.rules(), glrEpilogue),
               fmt::format("bison -Wnone -o g.c g.y\n{} -DYYDEBUG={} -DYYMAXDEPTH=999999 -DYYMAXSTACKS=999999 -Wall "
                           "-Wextra -Werror g.c\n"
                           "./a.out 2>trees <<END\n{}END\ncat trees",
                           inCpp ? "c++ -x c++" : "cc", GetParam() % 2, inputs));
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomGlr, ::testing::Range(1U, 1 + seedCount("CIBOLO_GLR_SEEDS", 24)));

constexpr std::string_view glrOnText = R"(%glr-parser
%code {
#include <stdio.h>
static int yylex(void) { const int c = getchar(); return yylval = c == '\n' ? EOF : c; }
static void yyerror(const char *m) { puts(m); }
int main(void) { return printf("%d\n", yyparse()) < 0; }
}
)";

using Glr = SideBySide;

TEST_F(Glr, ActionsThatArePutOffSeeBelowTheirRuleAndPredicatesRunAtOnce) {
    expectSame(std::string(glrOnText) + R"(%%
s: 'p' 'q' x 'a' 'b' { printf("x %d\n", $3); } | 'p' 'q' y 'a' 'c' { printf("y %d\n", $3); } | 'p' 'q' z 'a' 'b';
x: 'n' { $$ = $0 * 1000 + $-1; yyclearin; };
y: 'n' empty { $$ = $2; };
z: 'n' %?{ puts("asked") < 0 };
empty: %empty;
)",
               "bison -Wnone g.y; cc g.tab.c; for i in pqnab pqnac pqnad; do echo $i | ./a.out; done");
}

TEST_F(Glr, ClassHasParametersPrintersAndCatchesSyntaxErrors) {
    expectSame(R"(%skeleton "glr.cc"
%header
%debug
%locations
%define api.namespace {one::two}
%define api.parser.class {Reader}
%define api.prefix {my}
%define api.value.type union
%param {const char*& text}
%token <int> NUMBER
%type <int> e
%printer { yyo << $$; } <int>
%code {
using one::two::Reader;
static int mylex(Reader::value_type* value, Reader::location_type* at, const char*& text) {
    at->step();
    at->columns(1);
    const char c = *text ? *text++ : 0;
    if (c == '!') throw Reader::syntax_error(*at, "from the scanner");
    value->NUMBER = c - '0';
    return c >= '0' && c <= '9' ? int(Reader::token::NUMBER) : c;
}
int larger(Reader::value_type a, Reader::value_type b) { return a.e > b.e ? a.e : b.e; }
}
%%
s: %empty | s e ';' { std::cout << @2 << ' ' << $2 << text << '\n'; } | s error ';' { yyerrok; };
e: e '-' e %merge <larger> { $$ = $1 - $3; } | NUMBER { if (!$1) throw Reader::syntax_error(@1, "zero"); $$ = $1; };
%%
void Reader::error(const location_type& at, const std::string& m) { std::cout << at << ' ' << m << '\n'; }
int main() {
    const char* text = "9-4-2;0;1!;7;";
    Reader reader(text);
    std::cout << reader.parse() << std::endl;
    text = "5;";
    reader.set_debug_level(1);
    return reader();
}
)",
               "bison -Wnone g.y; ls g.* *.hh; c++ -std=c++98 -Wall -Wextra -Werror -x c++ g.tab.c; ./a.out 2>&1");
}

/// What a parser of these rules prints, on what the command `input` prints.
std::string glrOutput(const std::string& rules, const std::string& flags, const std::string& input) {
    const Sandbox sandbox;
    sandbox.write("g.y", std::string(glrOnText) + "%%\n" + rules);
    const Outcome outcome =
        sandbox.run(fmt::format("parsegen -Wnone g.y && cc -std=c89 -pedantic -Wall -Wextra -Werror {} g.tab.c && "
                                "ulimit -s 256 && {} | ./a.out",
                                flags, input));
    return outcome.out + outcome.err;
}

TEST(GlrLimits, ALongSplitNeedsNoDeepCalls) {
    const std::string rules = R"(s: x 'b' { printf("%d\n", $1); } | y 'c'; x: { $$ = 0; } | x 'a' { $$ = $1 + 1; };
                                 y: | y 'a';)";
    const std::string input = "{ yes a | head -200000 | tr -d '\\n'; echo b; }";
    EXPECT_EQ(glrOutput(rules, "", input), "200000\n0\n");
    EXPECT_EQ(glrOutput(rules, "-DYYMAXSPLIT=1000", input), "memory exhausted\n2\n");
}

/// bison's parser accepts these too, but loses the list's value.
TEST(GlrLimits, AListOfItemsThatCanBeEmptyTakesNoneThatAre) {
    const std::string rules = R"(s: list 'b' { printf("%d items\n", $1); };
                                 list: { $$ = 0; } | list item { $$ = $1 + 1; }; item: | 'a' 'c';)";
    EXPECT_EQ(glrOutput(rules, "", "echo b"), "0 items\n0\n");
    EXPECT_EQ(glrOutput(rules, "", "echo acacb"), "2 items\n0\n");
}

TEST(GlrLimits, EndlessDerivationsAreReported) {
    EXPECT_EQ(glrOutput("s: e s 'b' | 'a'; e: ;", "", "echo ab"), "memory exhausted\n2\n");
    EXPECT_EQ(glrOutput("t: u s 'b' | v 'a' 'c'; u: ; v: ; s: s %dprec 2 | 'a' %dprec 1;", "", "echo ab"),
              "syntax is ambiguous\n1\n");
}

} // namespace
} // namespace cibolo::testing
