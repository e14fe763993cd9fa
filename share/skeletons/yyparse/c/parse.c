/* The parser. */
@if push
int yypush_parse(yypstate *yyps@{pushed_formals}@{formals})
@elif first_start
static int yyparse_from(int yyfirst_token, yyvalue_t *yyparsed, int *yyerrors@{formals})
@elif glr_class
static int yyparse(@{parse_formals})
@else
int yyparse(@{parse_formals})
@end
{
@include yyparse/c/start.c

yypushed: /* The stack is one deeper, with yystate on top. It always keeps room for one more. */
@if glr
    YY_NOTE_END();
@end
    if (YY_SELDOM(yyssp == yyss_last)) {
        YY_IF_TRACING(yytrace_state(yyss, yyssp));
        yyheight = yyssp - yyss;
        if (!yystack_grow(yystack))
            YYNOMEM;
        YY_ATTACH(yyheight);
        YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yystack->yycapacity)));
        goto yybackup;
    }

yyenter:
    YY_IF_TRACING(yytrace_state(yyss, yyssp));

yybackup: /* A state that has only one thing to do does it without reading a token. */
    if (yyrow_start[yystate] <= 0) {
        yyn = -yyrow_start[yystate];
        goto yyreduce;
    }

yyread: /* The state needs the lookahead. */
    if (yychar == @{empty_token}) {
@if push
        if (!yyhas_pushed) {
            YY_TRACE_TEXT("Return for a new token:\n");
            yyresult = YYPUSH_MORE;
            goto yysuspend;
        }
        yyhas_pushed = 0;
        YY_TRACE_TEXT("Reading a token\n");
        yychar = yypushed_char;
@if pure
        if (yypushed_val)
            yylval = *yypushed_val;
@if locations
        if (yypushed_loc)
            yylloc = *yypushed_loc;
@end
@end
@elif glr
        YY_TRACE_TEXT("Reading a token\n");
        YY_LEX();
@else
        YY_TRACE_TEXT("Reading a token\n");
        yychar = yylex(@{lex_arguments});
@end
    }
    if (YY_SELDOM(YY_CAST(unsigned, yychar) > YYMAXUTOK)) {
        yytoken = yychar < 0 ? 0 : 2;
        if (yychar < 0)
            yychar = 0;
    } else {
        yytoken = YYTRANSLATE(yychar);
    }
    if (YY_SELDOM(yytoken == 1)) {
        /* The error token: the scanner has reported an error itself. */
@if glr
        YY_IF_TRACING(yytrace_lookahead(yytoken, YY_LOOKAHEAD));
@else
        yychar = @{undefined_token};
@end
@if locations
        yyerror_range[1] = yylloc;
@end
        goto yyrecover;
    }
    YY_IF_TRACING(yytrace_lookahead(yytoken, YY_LOOKAHEAD));

    yyn = YY_ACTION(yystate, yyrow_start[yystate], yytoken);
    if (YY_OFTEN(yyn > 0)) {
        YY_IF_TRACING(yytrace_symbol("Shifting", yytoken, YY_LOOKAHEAD));
        if (YY_SELDOM(yyerrstatus))
            --yyerrstatus;
        *++yyssp = yystate = yyn;
        *++yyvsp = yylval;
@if glr
#if @{API}DEBUG
        ++yyg->yyshifted;
#endif
@end
@if locations
        *++yylsp = yylloc;
@end
        yychar = @{empty_token};
@if lac
        YY_LAC_DISCARD("shift");
@end
        goto yypushed;
    }
    yyn = -yyn;
@if glr
    if (YY_SELDOM(yyn > YYNRULES))
        goto yysplit;
@end
@if lac
    if (!yylac_established && (yyn != 0 || yyotherwise[yystate] == 0)) {
        YY_LAC_ESTABLISH(yytoken);
        switch (yylac_check(yyssp, yytoken)) {
        case 0: goto yyerrlab;
        case YYENOMEM: YYNOMEM;
        default: break;
        }
    }
@end

yyreduce: /* yyn is a rule's number plus one, or 0 for a syntax error. */
    if (yyn > 1) {
@if locations
        YYLLOC_DEFAULT(yyloc, (yylsp - yyr2[yyn]), yyr2[yyn]);
        yyerror_range[1] = yyloc;
@end
@if lac
        yychar_before = yychar;
@end
@if glr
        YY_IF_TRACING(yytrace_rule(yyphase == YY_JOINED ? 0 : yyg->yycurrent, yyn, yyssp, YY_TOP));
@else
        YY_IF_TRACING(yytrace_rule(yyn, yyssp, YY_TOP));
@end
    }
@if glr_class
#if YY_EXCEPTIONS
    try {
#endif
@end
    switch (yyn) {
    case 0:
        goto yyerrlab;
    @{rules}
    default: /* rule 0 */
        YYACCEPT;
    }
@if glr_class
#if YY_EXCEPTIONS
    } catch (const yyparser_t::syntax_error &yyexception) {
        yyparser.error(yyexception);
        YYERROR;
    }
#endif
@end

#if @{API}DEBUG
yyreduced: /* While tracing, no rule takes its short cut. */
    yytrace_symbol("-> $$ =", yystos[yystate], YY_TOP);
    goto yypushed;
#endif

@if glr
@include yyparse/glr/split.c

@end
@include yyparse/c/recovery.c

@include yyparse/c/finish.c
}
