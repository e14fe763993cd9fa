/* ---- The rules ---- */

@if cpp and class_name
int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}

@end
YY_DECL {
    int yy_act; /* the number of the rule that matched */
    @{enter}
@if bridge and not reentrant
    YYSTYPE *yylval YY_UNUSED;
@end
@if locations and not reentrant
    YYLTYPE *yylloc YY_UNUSED;
@end
@if bridge
    yylval = yylval_param;
@end
@if locations
    yylloc = yylloc_param;
@end

    if (!yy_my.yy_has_started) {
        yy_my.yy_has_started = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_begin_input(@{arg});
    }
    {
        @{entry_code}
        for (;;) {
@if lanes
            yy_act = yy_take_found(@{arg});
            if (!yy_act) yy_act = yy_match(@{arg});
@else
            yy_act = yy_match(@{arg});
@end
@if reject
        yy_perform:
@end
            switch (yy_act) {
@{actions}
            default:
@if reject
                if (0) goto yy_perform; /* in case no action rejects */
@end
                break;
            }
        }
    }
}
@if main

int main(void) {
@if cpp
    @{lexer_class} yy_lexer;
    yy_lexer.yylex();
@elif reentrant
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) return YY_EXIT_FAILURE;
    yylex(yyscanner);
    yylex_destroy(yyscanner);
@else
    yylex();
@end
    return 0;
}
@end
