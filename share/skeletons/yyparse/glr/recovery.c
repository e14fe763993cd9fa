@# A GLR parser recovers a little differently: it drops tokens where it stands, and its YYERROR is a yyerrok too.
@if locations
    yyerror_range[1] = yylloc;
@end
    goto yyrecover;

yyerrorlab: /* YYERROR. The rule's symbols belong to its action, so they are not destroyed. */
    yyerrstatus = 0;
    if (yyphase == YY_IN_PREDICATE) {
        YYDPRINTF((stderr, "Parse on stack %ld rejected by rule %d (line %d).\n", YY_CAST(long, yyg->yycurrent),
                   yyg->yyrule - 1, yyrline[yyg->yyrule]));
        YY_TRACE_STACK("Stack %ld dies (predicate failure or explicit user error).\n", yyg->yycurrent);
        yyend_current(yyg);
        yylen = 0;
        goto yyexplore;
    }
    if (yyphase == YY_IN_DEFERRED) {
        YY_ABANDON();
        YY_JOIN("Error: popping");
    }
    YYPOPSTACK(yylen);
    yylen = 0;

yyrecover: /* Straight after the error token, tokens are dropped until one fits. The end of the input cannot be. */
    while (yyerrstatus == 3) {
        if (yychar == 0)
            YYABORT;
        if (yychar != @{empty_token}) {
@if locations
            yyerror_range[1] = *yylsp;
            yyerror_range[2] = yylloc;
            YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
@end
            yydestruct("Error: discarding", YYTRANSLATE(yychar), YY_LOOKAHEAD);
            yychar = @{empty_token};
        }
        YY_READ();
        yytoken = YYTRANSLATE(yychar);
        YY_IF_TRACING(yytrace_lookahead(yytoken, YY_LOOKAHEAD));
        yystate = *yyssp;
        if (yyrow_start[yystate] <= 0 || yyaction_of(yystate, yytoken) != 0)
            goto yyenter;
    }

    /* Otherwise it pops until a state can shift the error token, which is terminal 1, and shifts it. */
