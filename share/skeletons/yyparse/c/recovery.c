yyerrlab: /* A syntax error. */
    yytoken = yychar == @{empty_token} ? -2 : YY_CAST(int, YYTRANSLATE(yychar));
    if (yyerrstatus == 0) {
@if custom
        yypcontext_t yyctx;
@elif not simple
        char yymessage[YY_MESSAGE_SIZE];
@end
@if not glr
        ++yynerrs;
@end
@if lac and not simple
        /* An error that %nonassoc asks for has not been checked yet. Bison counts it twice. */
        if (yytoken >= 0 && !yylac_established) {
            YY_LAC_ESTABLISH(yytoken);
            if (yylac_check(yyssp, yytoken) == 0)
                ++yynerrs;
        }
@end
@if custom
        yyctx.yyssp = yyssp;
        yyctx.yytoken = YY_CAST(yysymbol_kind_t, yytoken);
@if locations
        yyctx.yylocationp = &yylloc;
@end
        if (yyreport_syntax_error(&yyctx@{arguments}) == 2)
            YYNOMEM;
@elif simple
        yyerror(@{error_arguments}YY_("syntax error"));
@else
        yyword_error(yymessage, yyssp, YY_CAST(yysymbol_kind_t, yytoken));
        yyerror(@{error_arguments}yymessage);
@end
@if glr
        ++yynerrs;
@end
    }
@if glr
@include yyparse/glr/recovery.c
@else
@if locations
    yyerror_range[1] = yylloc;
@end
    /* A token that fails straight after the error token is dropped. The end of the input cannot be. */
    if (yyerrstatus == 3 && yychar == 0)
        YYABORT;
    if (yyerrstatus == 3 && yychar > 0) {
        yydestruct("Error: discarding", yytoken, YY_LOOKAHEAD);
        yychar = @{empty_token};
    }
    goto yyrecover;

yyerrorlab: /* YYERROR. The rule's symbols belong to its action, so they are not destroyed. */
    ++yynerrs;
    YYPOPSTACK(yylen);
    yylen = 0;
    YY_IF_TRACING(yytrace_stack(yyss, yyssp));

yyrecover: /* Pops until a state can shift the error token, which is terminal 1, and shifts it. */
@end
    yyerrstatus = 3;
@if glr
    for (yystate = yymain_action(*yyssp, 1); yystate <= 0; yystate = yymain_action(*yyssp, 1)) {
@else
    while ((yystate = yyaction_of(*yyssp, 1)) <= 0) {
@end
        if (yyssp == yyss)
            YYABORT;
@if locations
        yyerror_range[1] = *yylsp;
@end
        yydestruct("Error: popping", yystos[*yyssp], YY_TOP);
        YYPOPSTACK(1);
@if not glr
        YY_IF_TRACING(yytrace_stack(yyss, yyssp));
@end
    }
@if lac
    YY_LAC_DISCARD("error recovery");
@end
@if glr
#if @{API}DEBUG
    yyg->yyshifted = yyg->yyends.yyat[yyssp - yyss];
#endif
@end
    *++yyssp = yystate;
    *++yyvsp = yylval;
@if locations
    yyerror_range[2] = yylloc;
    ++yylsp;
    YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
@end
    YY_IF_TRACING(yytrace_symbol("Shifting", 1, YY_TOP));
    goto yypushed;
