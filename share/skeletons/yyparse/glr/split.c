@# The part of yyparse that serves the split stack. Actions that were put off run in the usual switch, on a copy.
yysplit: /* A conflict. */
    if (!yybegin_split(yyg, yyssp - yyss))
        YYNOMEM;

yyexplore:
    yyphase = YY_EXPLORING;
    YY_SAVE_LOOKAHEAD(yyg->yyahead);
    yyoutcome = yyreduce_stacks(yyg@{arguments});
    if (yyoutcome == YY_NEEDS_TOKEN) {
        YY_READ();
        goto yyexplore;
    }
    if (yyoutcome == YY_NEEDS_ACTION) {
        yyphase = YY_IN_PREDICATE;
        goto yyact;
    }
    if (yyoutcome == YY_DONE)
        yyoutcome = yyshift_stacks(yyg@{arguments});
    yychar = yyg->yyahead.yycode;
    if (yyoutcome == YY_DONE && yyg->yyheads.yysize > 1)
        goto yyexplore;
    if (yyoutcome == YY_NO_ROOM || !yybegin_resolving(yyg))
        YYNOMEM;

yyresolve:
    yyphase = YY_RESOLVING;
    switch (yyresolve_next(yyg@{arguments})) {
    case YY_NEEDS_ACTION:
        YY_LOAD_LOOKAHEAD(YY_DERIVATION(YY_LAST_STEP.yyderivation).yyahead);
        yyphase = YY_IN_DEFERRED;
        goto yyact;
    case YY_AMBIGUOUS:
        yyerror(@{ambiguity_arguments}YY_("syntax is ambiguous"));
        YYABORT;
    case YY_NO_ROOM:
        YYNOMEM;
    default:
        break;
    }
    YY_JOIN("");
    YY_TRACE_TEXT("Returning to deterministic operation.\n");
    if (yyoutcome == YY_ALL_DIED)
        goto yyerrlab;
    goto yypushed;

yyact:
    yyssp = yyg->yystates + YY_REACH - 1;
    yyvsp = yyg->yyvalues + YY_REACH - 1;
@if locations
    yylsp = yyg->yylocations + YY_REACH - 1;
@end
    yyn = yyg->yyrule;
    goto yyreduce;

yyacted:
    YY_IF_TRACING(yytrace_symbol("-> $$ =", yyr1[yyg->yyrule], YY_TOP));
    if (yyphase == YY_IN_PREDICATE) {
        if (!yypredicate_held(yyg))
            YYNOMEM;
        goto yyexplore;
    }
    YY_LOAD_LOOKAHEAD(yyg->yyahead);
    yyaction_ran(yyg);
    goto yyresolve;
