#ifndef YY_DECL
@if cpp
#define YY_DECL int @{lexer_class}::yylex()
@else
#define YY_DECL int yylex(@{yylex_params})
@end
#endif

@if plain
@if array
char yytext[YYLMAX];
@else
char *yytext;
@end
int yyleng;
int yylineno = 1;
@if debug
int yy_flex_debug = 1;
@else
int yy_flex_debug;
@end
FILE *yyin, *yyout;
@if stdinit

/* In C, stdin and stdout need not be constants. */
#ifdef __GNUC__
__attribute__((constructor)) static void yy_initialise_streams(void) {
    yyin = stdin;
    yyout = stdout;
}
#endif
@end

@elif reentrant
/* What a yyscan_t points to. */
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    struct yy_engine yy_engine_r;
@if array
    char yytext_r[YYLMAX];
@else
    char *yytext_r;
@end
    int yyleng_r, yy_n_chars;
    int yy_flex_debug_r;
    FILE *yyin_r, *yyout_r;
@if bridge
    YYSTYPE *yylval_r;
@end
@if locations
    YYLTYPE *yylloc_r;
@end
};
@if bridge
#define yylval yyg->yylval_r
@end
@if locations
#define yylloc yyg->yylloc_r
@end

@end
