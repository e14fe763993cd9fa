/* ---- The rules ---- */

@if cpp and class_name
int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}

@end
@if returns
/* The rules whose actions only return a value have a switch to themselves, which a compiler can turn into a table.
 * That saves a mispredicted jump for each token. */
static const unsigned char yy_only_returns[YY_STATE_EOF(YY_CONDITION_COUNT)] = {
    @{only_returns}
};

@end
YY_DECL {
    int yy_act; /* the number of the rule that matched */
@if names_engine
    char *yy_bp YY_UNUSED, *yy_cp YY_UNUSED; /* where its match begins and ends */
@end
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
@if not quick
            yy_act = yy_match(@{arg});
@else
            yy_act = yy_take_ahead(@{arg});
@end
@if reject
        yy_perform:
@end
@if names_engine
            yy_bp = yy_my.yy_buffer ? yy_my.yy_buffer->yy_token + yy_my.yy_kept : NULL;
            yy_cp = yy_my.yy_buffer ? yy_my.yy_buffer->yy_cursor : NULL;
@end
@if returns
            if (!yy_only_returns[yy_act]) goto yy_other_actions;
            switch (yy_act) {
            default:
@{returns}
            }
            continue;
        yy_other_actions:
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
