#include "parsegen/yacc/Outputs.hpp"
#include "parsegen/yacc/TableChecks.hpp"
#include "parsegen/yacc/read/CodeScanner.hpp"
#include "parsegen/yacc/read/YaccReader.hpp"
#include "parsegen/yacc/tables/Chains.hpp"

#include <gtest/gtest.h>

#include <map>

namespace cibolo::parsegen::yacc {
namespace {

YaccFile readValid(const std::string& text) {
    Diagnostics diagnostics;
    YaccFile file = readYacc(Source("g.y", text), {}, {}, diagnostics);
    EXPECT_FALSE(diagnostics.hasErrors()) << text;
    return file;
}

std::map<std::string, TokenCode> codesOf(const std::string& text) {
    const YaccFile file = readValid(text);
    std::map<std::string, TokenCode> codes;
    for (const TerminalId id : file.tokens.ids()) codes[file.grammar.spelling(id)] = file.tokens[id].code;
    return codes;
}

// The expected codes are those in bison's reports.
TEST(YaccReader, NumbersTokensByTheirDeclarations) {
    auto codes = codesOf("%left T3 T1 '+' \"a\"\n%token T2 T1 T3 B \"b\" A \"a\"\n%%\ns: T1 | A | B ;");
    EXPECT_EQ((std::vector{codes["\"a\""], codes["T2"], codes["T1"], codes["T3"], codes["\"b\""], codes["'+'"]}),
              (std::vector<TokenCode>{258, 259, 260, 261, 262, 43}));
    codes = codesOf("%type <i> X\n%token A\n%left X\n%token D 400 E 256 F\n%%\ns: A ;");
    EXPECT_EQ((std::vector{codes["error"], codes["X"], codes["A"], codes["F"]}),
              (std::vector<TokenCode>{401, 403, 404, 405}));
}

TEST(CodeScanner, SeesOnlyTheBracesThatAreCode) {
    for (const std::string code :
         {R"({ "}" })", R"({ '}' '\'' L'}' })", "{ /* } */ // }\n }", "{ // \\\n }\n }", R"({ "\\" { } })",
          R"raw({ R"x(" } )" })x" })raw", "{ 1'000 + f('}') }", "{ #if 0\n it's\n #endif\n }", "{ case'}': ; }"})
        EXPECT_EQ(endOfBraces(code + " }", 0), code.size()) << code;
    EXPECT_EQ(endOfBraces("{ /* }", 0), std::nullopt);
    EXPECT_EQ(endOfTag("<map<int, auto (*)() -> int>> x>", 0), 29U);
}

TEST(Chains, OnlyActionsThatChangeNothingAreIdle) {
    const YaccFile file = readValid(R"(%union { int i; long l; } %token <i> I %token <l> L %type <i> s %%
        s: I | I { } | I I { $$ = $1; } | I L I { $$ = $3; } | L { $$ = $1; } | I 'a' { $$ += $1; }
         | I 'b' { @$ = @1; } | I 'c' { $1 = $$; } | I 'd' { f(); })");
    std::string idle;
    for (RuleId rule{1}; rule.value() < file.grammar.rules.size(); ++rule) idle += isIdle(file, rule) ? 'y' : 'n';
    EXPECT_EQ(idle, "yyynnnnnn");
}

TEST(Chains, LeadPastEveryLevelThatTheLookaheadEnds) {
    const YaccFile file =
        readValid("%% a: b | a '1' b; b: c | b '2' c; c: d | c '3' d; d: e | d '4' e; e: 'x' | e '5';");
    const ActionTable table = buildActionTable(file.grammar, tableOptions(file.settings, std::nullopt));
    const Chains chains = findChains(file, table.automaton, packTables(file, table));
    std::string ends;
    for (const Chains::Start& start : chains.starts) {
        if (start.below != initialState || file.grammar.name(start.nonterminal) != "d") continue;
        for (const TerminalId id : file.tokens.ids())
            if (file.tokens[id].code >= '1' && file.tokens[id].code <= '4')
                ends += file.grammar.name(chains.rows[start.row][id]);
    }
    EXPECT_EQ(ends, "abcd");
}

// Under the sanitizers, this takes every stage through files that are nearly right.
TEST(YaccFiles, WithAnyByteMissingGiveCodeOrALocatedError) {
    const std::string whole = R"(%{ int x; %}
%union u { int i; }
%token <i> A 300 "a\n" END 0 B _("b")
%left '+' "a\n"
%param {int *p}
%define parse.error detailed
%destructor { f($$, @$); } <*> '+'
%type <i> s
%%
s[r]: s[l] '+' <i>{ $$ = $l; } A { $r = $<i>3 + $[l] + @2.x + $<i>-1; } %prec A | %empty { } | u error ;
u: u B ;
%%
end)";
    std::size_t generated = 0;
    for (std::size_t missing = 0; missing <= whole.size(); ++missing) {
        for (const std::size_t count : {std::size_t{1}, whole.size()}) {
            const Source source("g.y", std::string(whole).erase(missing, count));
            Diagnostics diagnostics;
            const YaccFile file = readYacc(source, {{"%verbose"}}, {}, diagnostics);
            for (const Diagnostic& diagnostic : diagnostics.all()) EXPECT_TRUE(diagnostic.span) << source.text();
            if (diagnostics.hasErrors()) continue;
            const ActionTable table = buildActionTable(file.grammar, tableOptions(file.settings, std::nullopt));
            const OutputFiles files = emitFiles(file, table, source, {}, {}, {}, diagnostics);
            EXPECT_NE(files.front().text.find("int yyparse("), std::string::npos);
            EXPECT_TRUE(files.back().path.ends_with(".output"));
            ++generated;
        }
    }
    EXPECT_GT(generated, 50U);
}

} // namespace
} // namespace cibolo::parsegen::yacc
