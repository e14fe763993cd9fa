@# The variables of the parser's function, and its first steps.
@if pure
    int yychar = @{empty_token}; /* the lookahead */
    YYSTYPE yylval = yyfirst_value;
@if locations
    YYLTYPE yylloc = yyfirst_location;
@end
    int yynerrs = 0;
@end
@if push
@if not pure
    const int yypushed_char = yychar;
@end
    int yyhas_pushed = 1;
    yystack_t *const yystack = &yyps->yystack;
@else
    yystack_t yylocal_stack;
    yystack_t *const yystack = &yylocal_stack;
@end
    int *yyss;        /* the bottom of the stack of states */
    int *yyss_last;   /* its last place */
    int *yyssp;       /* its top */
    yyvalue_t *yyvsp; /* the top value */
    YYSTYPE yyval;    /* $$ */
@if locations
    yylocation_t *yylsp;           /* the top location */
    YYLTYPE yyloc;                 /* @$ */
    yylocation_t yyerror_range[3]; /* at 1 and 2: the first and the last thing that the error token covers */
@end
    ptrdiff_t yyheight;
    int yystate = 0;
    int yytoken = 0;     /* the lookahead, as a terminal */
    int yyn;             /* an action */
    int yylen = 0;       /* while an action runs, the length of its rule */
    int yyerrstatus = 0; /* how many tokens must be shifted before another error is reported */
@if lac
    int yylac_established = 0;
    int yychar_before = @{empty_token};
@end
    int yyresult;
@if glr
    yygraph yylocal_graph;
    yygraph *const yyg = &yylocal_graph;
    int yyphase = YY_JOINED;
    yyrequest yyoutcome = YY_DONE; /* of the last token that the split stack read */
@end

    /* A grammar need not use all of these. */
    YY_USE(&yyval);
    YY_USE(&yynerrs);
@if lac
    YY_USE(&yychar_before);
@end
    @{use_parameters}

@if first_start
    yychar = yyfirst_token;
@else
    yychar = @{empty_token};
@end
@if locations
    yyloc = yyerror_range[1] = yylloc;
@end
@if push
    if (yyps->yyunder_way) {
        YY_ATTACH(yyps->yytop);
        yystate = *yyssp;
        yyerrstatus = yyps->yyerrstatus;
@if pure
        yynerrs = yyps->yynerrs;
@end
        goto yyread;
    }
    yystack_release(yystack);
    yynerrs = 0;
@else
    yystack_start(yystack);
@if glr
    yygraph_start(yyg, yystack);
    YY_USE(&yyfirst_value);
@end
@end
    YY_ATTACH(0);
    if (0) { /* Nor need it use all of these labels. */
        goto yyenter;
        goto yyread;
        YYERROR;
@if glr
        goto yyacted;
@end
    }
    YY_TRACE_TEXT("Starting parse\n");
    @{initial_action}
@if locations
    *yylsp = @{first_location};
@end
