#include "RandomScanner.hpp"

#include <fmt/core.h>

namespace cibolo::testing {

RandomScanner::RandomScanner(std::uint32_t seed)
    : dice_(seed), kind_(seed % 31 == 7  ? Kind::Class
                         : seed % 3 == 2 ? Kind::Reentrant
                                         : Kind::Plain),
      rejects_(seed % 10 == 3), countsLines_(!rejects_ && dice_.oneIn(2)), keepsText_(dice_.oneIn(2)),
      movesCursor_(!dice_.oneIn(3)), pushesBack_(movesCursor_ && dice_.oneIn(2)),
      hasArray_(!isCpp() && dice_.oneIn(5) && (!keepsText_ || (kind_ == Kind::Reentrant && !rejects_))),
      hasVariableContext_(dice_.oneIn(4)),
      hasPartner_(kind_ == Kind::Reentrant && !rejects_ && !hasVariableContext_ && !hasArray_ && !dice_.oneIn(3)),
      isLarge_(seed % 7 == 1), keepsEcho_(!isCpp() && dice_.oneIn(2)) {}

std::string RandomScanner::declarations(const std::string& prefix) {
    std::string text = "%option noyywrap stack" + prefix;
    if (kind_ != Kind::Plain) text += isCpp() ? " c++" : " reentrant";
    if (countsLines_) text += " yylineno";
    if (hasArray_) text += " array";
    if (dice_.oneIn(5)) text += " caseless";
    text += "\n%s A\n%x B C\n%{\n";
    if (!prefix.empty()) text += "#define IS_PARTNER\n";
    if (hasPartner_) text += "#define HAS_PARTNER\n";
    if (kind_ == Kind::Reentrant) text += "#define IS_REENTRANT\n";
    if (rejects_ || hasVariableContext_) text += "#define FLEX_NEEDS_LARGE_BUFFER\n";
    if (keepsEcho_) text += "#define KEEPS_ECHO\n";
    if (pushesBack_) text += "#define FLEX_NEEDS_ROOM\n";
    if (!pushesBack_ && !hasArray_ && !isCpp()) text += "#define WRITES_AHEAD\n";
    if (dice_.oneIn(4)) text += "#define YY_USER_ACTION printf(\"act %d\\n\", yy_act);\n";
    text += "#include \"actions.h\"\n%}\n";
    for (definitions_ = 0; definitions_ < 3; ++definitions_) text += fmt::format("D{} {}\n", definitions_, pattern(1));
    return text;
}

std::string RandomScanner::atom(std::size_t depth) {
    const std::size_t choice = dice_.below(depth > 0 ? 12 : 8);
    if (choice < 4)
        return dice_.pick({"a", "b", "c", "a", "b", "A", "\\n", "\" \"", "\"ab\"", "\\0", "\\xe9", "\\142"});
    if (choice < 7)
        return dice_.pick({".", "[ab]", "[a-c]", "[^a]", "[^b\\n]", "[[:alpha:]]", "[[:space:]]", "[[:^alpha:]]",
                           "[a-d]{-}[b]", "[^a-z]{-}[\\n]{+}[c]", "[]a-]"});
    if (choice == 7) return definitions_ > 0 ? fmt::format("{{D{}}}", dice_.below(definitions_)) : "d";
    const std::string open = dice_.pick({"(", "(", "(", "(?i:", countsLines_ ? "(" : "(?s:", "(?-i:", "(?x: "});
    return open + pattern(depth - 1) + ')';
}

std::string RandomScanner::pattern(std::size_t depth) {
    std::string text;
    for (std::size_t count = 1 + dice_.below(3); count > 0; --count) {
        text += atom(depth);
        if (dice_.oneIn(3)) text += dice_.pick({"*", "+", "+", "?", "{2}", "{1,3}", "{2,}", "{0,2}", "*?"});
        if (count > 1 && dice_.oneIn(5)) text += '|';
    }
    return text;
}

/// The lexeme is never empty, and where both sides vary in length no byte could belong to either.
std::string RandomScanner::patternWithContext() {
    if (!hasVariableContext_) {
        const std::string lexeme = dice_.pick({"a", "[ab]c", "[a-c]+", "b[^a]*"});
        return lexeme + dice_.pick({"$", "$", "/b", "/[cd]\\n", "/\" \""});
    }
    const std::string lexeme = dice_.pick({"a+", "[ab]+", "(ab|b)+", "b"});
    return lexeme + dice_.pick({"/c+", "/c*d", "/[c ]+\\n"});
}

std::string RandomScanner::statement() {
    switch (dice_.below(19)) {
    case 0: return dice_.pick({"BEGIN A;", "BEGIN B;", "BEGIN C;"});
    case 1:
    case 2: return "BEGIN 0;";
    case 3: return dice_.pick({"PUSH(A);", "PUSH(B);", "POP();", "POP();"});
    case 4: return "return 1;";
    case 5: return keepsText_ ? "yymore();" : "yytext[yyleng - 1] = '\\0';";
    case 6:
        // Under %array, flex counts the lines to give back in the changed copy.
        if (hasArray_ && countsLines_) return "";
        return movesCursor_ && !keepsText_ ? "if (HAS_FUEL) { yytext[0] = 'c'; yyless(yyleng / 2); }" : "";
    case 7: return movesCursor_ ? "if (yyleng > 1 && HAS_FUEL) yyless(yyleng - 1); SHOW(0);" : "";
    case 8: return pushesBack_ ? "if (HAS_FUEL) { unput('a'); unput('\\n'); unput('b'); }" : "";
    case 9: return movesCursor_ ? "printf(\"input %d\\n\", INPUT());" : "";
    case 10: return dice_.pick({"yy_set_bol(1);", "yy_set_bol(0);", "ECHO;"});
    case 11: return dice_.pick({"YY_CURRENT_BUFFER->yy_at_bol = 1;", "YY_CURRENT_BUFFER->yy_at_bol = 0;"});
    case 12:
    case 13: return "WRITE_AHEAD(yytext + yyleng);";
    case 14:
        return dice_.pick(
            {"yylineno += 5;", "YY_CURRENT_BUFFER->yy_is_interactive ^= 1;", keepsText_ ? "" : "REENTER_BUFFER();"});
    default: return rejects_ ? "if (HAS_FUEL) REJECT;" : "";
    }
}

std::string RandomScanner::action() {
    if (dice_.oneIn(5)) return dice_.pick({";", "{ }", "/* nothing */", "", "++run.counted;"});
    if (keepsEcho_ && dice_.oneIn(4)) return "ECHO;";
    if (dice_.oneIn(5)) return fmt::format("return {};", 100 + rules_);
    return fmt::format("{{ SHOW({}); {} }}", rules_, statement());
}

std::string RandomScanner::rule() {
    ++rules_;
    std::string line = dice_.oneIn(3) ? dice_.pick({"<A>", "<B>", "<C>", "<A,B>", "<INITIAL,C>", "<*>"}) : "";
    if (dice_.oneIn(8)) line += '^';
    const bool hasContext = !lastSharesAction_ && dice_.oneIn(6) && !(hasArray_ && keepsText_);
    line += hasContext ? patternWithContext() : pattern(dice_.below(3));
    lastSharesAction_ = !hasContext && dice_.oneIn(8);
    return line + "  " + (lastSharesAction_ ? "|" : action()) + '\n';
}

/// Words of the letters that inputs have, and pairs of other letters, which make the rows long.
std::string RandomScanner::keywordRules() {
    std::string text = "ee|ff|gg|hh|ii|jj|kk|ll|mm|nn|oo|pp|qq|rr|ss|tt|uu|vv|ww|xx|yy|zz|00|11|22|33|44|55|66|77  ;\n";
    for (std::size_t count = 0; count < 450; ++count) {
        std::string word;
        for (std::size_t length = 3 + dice_.below(10); length > 0; --length) word += dice_.pick({"a", "b", "c", "d"});
        text += fmt::format("{}{}  return {};\n", dice_.pick({"", "", "<A>", "<*>"}), word, 1000 + count);
    }
    return text;
}

std::string RandomScanner::rules() {
    std::string text = "%%\n";
    if (isLarge_) text += keywordRules();
    for (std::size_t count = 3 + dice_.below(12); count > 0; --count) text += rule();
    text += "d+A  ;\n<B,C>{\n";
    for (std::size_t count = dice_.below(4); count > 0; --count) text += "  " + rule();
    text += "  d  { SHOW(-1); BEGIN INITIAL; }\n}\n";
    if (countsLines_) text += "<*>\\n  SHOW(-2);\n";
    if (dice_.oneIn(2)) text += "<B><<EOF>>  { puts(\"end in B\"); yyterminate(); }\n";
    if (dice_.oneIn(2)) text += "<<EOF>>  { printf(\"end in %d\\n\", YY_START); return 0; }\n";
    return text;
}

std::string RandomScanner::flexFile() {
    const std::string head = declarations("");
    return head + rules() + "%%\n#include \"driver.c\"\n";
}

std::string RandomScanner::partnerFile() {
    const std::string head = declarations(" prefix=\"partner\"");
    return head + rules();
}

/// Long runs of a short piece make long tokens, and long failures.
std::string RandomScanner::text(std::size_t length) {
    constexpr std::string_view bytes("aaaabbbbcccdA  \n\n\0\xe9", 19);
    std::string text;
    while (text.size() < length) {
        std::string piece;
        for (std::size_t count = 1 + dice_.below(3); count > 0; --count) piece += bytes[dice_.below(bytes.size())];
        const std::size_t longest = dice_.oneIn(40) ? 300 : 40;
        for (std::size_t count = dice_.oneIn(15) ? dice_.below(longest) : 1; count > 0; --count) text += piece;
    }
    return text.substr(0, length);
}

std::string RandomScanner::inputs(std::size_t count) {
    // Scanning ahead starts at 8,192 bytes, a last block needs 1,024 more, and a buffer first grows at 16,384.
    const std::size_t largeLengths[] = {8'191 + dice_.below(3), 8'192 + dice_.below(2'000),
                                        16'380 + dice_.below(4'000)};
    std::string all;
    for (std::size_t index = 0; index < count; ++index) {
        const bool isLarge = index < std::size(largeLengths);
        const std::size_t length = isLarge ? largeLengths[index] : dice_.below(dice_.oneIn(4) ? 8 : 400);
        std::size_t bufferSize = isLarge ? 16'384 : 2 + dice_.below(dice_.oneIn(2) ? 6 : 200);
        if (!dice_.oneIn(3)) bufferSize = isLarge || dice_.oneIn(2) ? 0 : bufferSize;
        const std::size_t readSize = isLarge ? 8'192 : 1 + dice_.below(dice_.oneIn(3) ? 3 : 500);
        all += fmt::format("{} {} {}\n", length, bufferSize, readSize) + text(length);
    }
    return all;
}

} // namespace cibolo::testing
