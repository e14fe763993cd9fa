#include "support/tool/Notation.hpp"

#include <gtest/gtest.h>

namespace cibolo {
namespace {

TEST(Notation, EitherToolTellsEveryNotationFromItsContent) {
    const std::pair<Notation, const char*> samples[] = {
        {Notation::Cim, "/* E ::= x\n*/\nd = [0-9];\nooo\nA = \"::=\" -> skip;\n"},
        {Notation::Sets, "SETS\n\tLETRA = 'A'..'Z'\nTOKENS\n\tTOKEN 1= LETRA\n"},
        {Notation::Definitions, "{id} -> [a-z]+\n"},
        {Notation::Flex, "%%\n[a-z]+ ECHO;\n"},
        {Notation::Flex, "%option noyywrap\n%%\nlabel: ECHO;\n"},
        {Notation::Bnf, "%code {\n a = {1};\n b = {2};\n}\nE : std::vector<int> ::= <X> ;\n"},
        {Notation::Arrow, "E' → + T E' | ε\n"},
        {Notation::Arrow, "Title\nStart = S\n1. S -> a\n"},
        {Notation::Ebnf, "<a list> ::= <item> | <a list> , <item>\n"},
        {Notation::Yacc, "%token A\n%%\ns\n : A;\n"},
        {Notation::Yacc, "%%\ns : 'a';\n"}};
    for (const auto& [notation, text] : samples)
        for (const Tool tool : {Tool::Lexgen, Tool::Parsegen})
            EXPECT_EQ(nameOf(guessNotation(Source("x.txt", text), tool)), nameOf(notation)) << text;
}

TEST(Notation, DoubtGoesToTheToolThatWasAsked) {
    EXPECT_EQ(guessNotation(Source("x", "%%\nword\n"), Tool::Lexgen), Notation::Flex);
    EXPECT_EQ(guessNotation(Source("x", "%%\nword\n"), Tool::Parsegen), Notation::Yacc);
    EXPECT_EQ(guessNotation(Source("x", "hello"), Tool::Parsegen), Notation::Bnf);
}

} // namespace
} // namespace cibolo
