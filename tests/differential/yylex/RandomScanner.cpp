#include "RandomScanner.hpp"

#include <fmt/core.h>

namespace cibolo::testing {

RandomScanner::RandomScanner(unsigned seed)
    : random_(seed), kind_(seed % 8 == 7   ? Kind::Class
                           : seed % 3 == 2 ? Kind::Reentrant
                                           : Kind::Plain),
      rejects_(seed % 5 == 3), countsLines_(!rejects_ && oneIn(2)), keepsText_(oneIn(2)), movesCursor_(!oneIn(3)),
      hasArray_(!isCpp() && oneIn(5) && (!keepsText_ || (kind_ == Kind::Reentrant && !rejects_))),
      hasVariableContext_(oneIn(3)) {}

std::string RandomScanner::oneOf(std::initializer_list<const char*> choices) {
    return choices.begin()[below(static_cast<unsigned>(choices.size()))];
}

std::string RandomScanner::options() {
    std::string line = "%option noyywrap stack";
    if (kind_ != Kind::Plain) line += isCpp() ? " c++" : " reentrant";
    if (countsLines_) line += " yylineno";
    if (hasArray_) line += " array";
    if (oneIn(5)) line += " caseless";
    return line + '\n';
}

std::string RandomScanner::atom(int depth) {
    const unsigned choice = below(depth > 0 ? 12 : 8);
    if (choice < 4) return oneOf({"a", "b", "c", "a", "b", "A", "\\n", "\" \"", "\"ab\"", "\\0", "\\xe9", "\\142"});
    if (choice < 7)
        return oneOf({".", "[ab]", "[a-c]", "[^a]", "[^b\\n]", "[[:alpha:]]", "[[:space:]]", "[[:^alpha:]]",
                      "[a-d]{-}[b]", "[^a-z]{-}[\\n]{+}[c]", "[]a-]"});
    if (choice == 7) return definitions_ > 0 ? fmt::format("{{D{}}}", below(static_cast<unsigned>(definitions_))) : "d";
    const std::string open = oneOf({"(", "(", "(", "(?i:", countsLines_ ? "(" : "(?s:", "(?-i:", "(?x: "});
    return open + pattern(depth - 1) + ')';
}

std::string RandomScanner::pattern(int depth) {
    std::string text;
    for (unsigned count = 1 + below(3); count > 0; --count) {
        text += atom(depth);
        if (oneIn(3)) text += oneOf({"*", "+", "+", "?", "{2}", "{1,3}", "{2,}", "{0,2}", "*?"});
        if (count > 1 && oneIn(5)) text += '|';
    }
    return text;
}

/// The lexeme is never empty, and where both sides vary in length no byte could belong to either.
std::string RandomScanner::patternWithContext() {
    if (!hasVariableContext_) {
        const std::string lexeme = oneOf({"a", "[ab]c", "[a-c]+", "b[^a]*"});
        return lexeme + oneOf({"$", "$", "/b", "/[cd]\\n", "/\" \""});
    }
    const std::string lexeme = oneOf({"a+", "[ab]+", "(ab|b)+", "b"});
    return lexeme + oneOf({"/c+", "/c*d", "/[c ]+\\n"});
}

std::string RandomScanner::action() {
    if (oneIn(5)) return oneOf({";", "{ }", "/* nothing */", ""});
    if (oneIn(5)) return fmt::format("return {};", 100 + rules_);
    std::string code = fmt::format("{{ SHOW({}); ", rules_);
    switch (below(14)) {
    case 0: code += oneOf({"BEGIN A;", "BEGIN B;", "BEGIN C;"}); break;
    case 1:
    case 2: code += "BEGIN 0;"; break;
    case 3: code += oneOf({"PUSH(A);", "PUSH(B);", "POP();", "POP();"}); break;
    case 4: code += "return 1;"; break;
    case 5: code += keepsText_ ? "yymore();" : "yytext[yyleng - 1] = '\\0';"; break;
    case 6:
        code += movesCursor_ && !keepsText_ ? "if (fuel-- > 0) { yytext[0] = 'c'; yyless(yyleng / 2); }" : "";
        break;
    case 7: code += movesCursor_ ? "if (yyleng > 1 && fuel-- > 0) yyless(yyleng - 1); SHOW(0);" : ""; break;
    case 8: code += movesCursor_ ? "if (fuel-- > 0) { unput('a'); unput('\\n'); unput('b'); }" : ""; break;
    case 9: code += movesCursor_ ? "printf(\"input %d\\n\", INPUT());" : ""; break;
    case 10: code += oneOf({"yy_set_bol(1);", "yy_set_bol(0);", "ECHO;"}); break;
    default: code += rejects_ ? "REJECT;" : ""; break;
    }
    return code + " }";
}

std::string RandomScanner::rule() {
    ++rules_;
    std::string line = oneIn(3) ? oneOf({"<A>", "<B>", "<C>", "<A,B>", "<INITIAL,C>", "<*>"}) : "";
    if (oneIn(8)) line += '^';
    const bool hasContext = !lastSharesAction_ && oneIn(6);
    line += hasContext ? patternWithContext() : pattern(static_cast<int>(below(3)));
    lastSharesAction_ = !hasContext && oneIn(8);
    return line + "  " + (lastSharesAction_ ? "|" : action()) + '\n';
}

std::string RandomScanner::flexFile() {
    std::string file = options() + "%s A\n%x B C\n%{\n";
    if (kind_ == Kind::Reentrant) file += "#define IS_REENTRANT\n";
    if (rejects_ || hasVariableContext_ || movesCursor_) file += "#define FLEX_NEEDS_ROOM\n";
    if (oneIn(4)) file += "#define YY_USER_ACTION printf(\"act %d\\n\", yy_act);\n";
    file += "#include \"actions.h\"\n%}\n";
    for (; definitions_ < 3; ++definitions_) file += fmt::format("D{} {}\n", definitions_, pattern(1));
    file += "%%\n";
    for (unsigned count = 3 + below(12); count > 0; --count) file += rule();
    file += "d+A  ;\n<B,C>{\n";
    for (unsigned count = below(4); count > 0; --count) file += "  " + rule();
    file += "  d  { SHOW(-1); BEGIN INITIAL; }\n}\n";
    if (countsLines_) file += "<*>\\n  SHOW(-2);\n";
    if (oneIn(2)) file += "<B><<EOF>>  { puts(\"end in B\"); yyterminate(); }\n";
    if (oneIn(2)) file += "<<EOF>>  { printf(\"end in %d\\n\", YY_START); return 0; }\n";
    return file + "%%\n#include \"driver.c\"\n";
}

/// Long runs of a short piece make long tokens, and long failures.
std::string RandomScanner::text() {
    constexpr std::string_view bytes("aaaabbbbcccdA  \n\n\0\xe9", 19);
    const std::size_t length = below(oneIn(4) ? 8 : 400);
    std::string text;
    while (text.size() < length) {
        std::string piece;
        for (unsigned count = 1 + below(3); count > 0; --count) piece += bytes[below(bytes.size())];
        for (unsigned count = oneIn(15) ? below(40) : 1; count > 0; --count) text += piece;
    }
    return text;
}

std::string RandomScanner::inputs(int count) {
    std::string all;
    for (; count > 0; --count) {
        const std::string input = text();
        const unsigned bufferSize = oneIn(4) ? 0 : 2 + below(oneIn(2) ? 6 : 200);
        const unsigned readSize = 1 + below(oneIn(3) ? 3 : 500);
        all += fmt::format("{} {} {}\n", input.size(), bufferSize, readSize) + input;
    }
    return all;
}

} // namespace cibolo::testing
