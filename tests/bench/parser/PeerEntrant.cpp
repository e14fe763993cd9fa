// flex with bison, or with lemon, in one translation unit so that each can be inlined in the other.
// The Makefile defines SCANNER, PARSER and ENTRY, and LEMON for lemon.
#include "Values.hpp"

#include <stdexcept>

#define YY_DECL static int scanKind()
#include SCANNER

static Value result;

#ifdef LEMON

#include PARSER

static void parseAll() {
    void* const parser = ParseAlloc(malloc);
    for (int kind = 1; kind != 0;) {
        kind = scanKind();
        Parse(parser, kind, leaf(yytext, yyleng));
    }
    ParseFree(parser, free);
}

#else

static int bisonLex();
static void bisonError(const char* message) {
    throw std::runtime_error(message);
}

#undef yylex
#define yylex bisonLex
#define yyerror bisonError
#include PARSER

static int bisonLex() {
    const int kind = scanKind();
    yylval = leaf(yytext, yyleng);
    return kind;
}

static void parseAll() {
    yyparse();
}

#endif

/// Two NULs follow the text.
Value ENTRY(char* text, std::size_t size) {
    const YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
    parseAll();
    yy_delete_buffer(buffer);
    return result;
}
