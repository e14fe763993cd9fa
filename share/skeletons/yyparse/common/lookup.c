@# Reading the tables away from the parser's main loop. Each language defines YY_TRACE_TEXT and YY_TRACE_NUMBER.
static int yyaction_of(int yystate, int yytoken)
{
    const int yystart = yyrow_start[yystate];
    return yystart <= 0 ? yystart : YY_ACTION(yystate, yystart, yytoken);
}

@if lac or cpp or glr
/* The state that follows yystate once a rule is reduced. */
static int yygoto_of(int yystate, int yyrule)
{
    const int yystart = yygoto_start[yyr1[yyrule] - @{token_count}];
    return yystart < 0 ? -yystart : yygotos[yystart + yystate];
}

@end
@if lac
/* Lookahead correction (Denny, "PSLR(1)"): tries the reductions that a terminal calls for, without touching the stack
   or running an action. Gives 1 if the terminal is shifted in the end, 0 if not, and -2 if they would never end. */
static int yylac_check(const int *yyssp, int yytoken@{trace_formal})
{
    /* What the trial has pushed. A state that were here twice would come back for ever. */
    int yytrial[@{state_count}];
    int yycount = 0;
    YY_TRACE_TEXT("LAC: checking lookahead ");
    YY_TRACE_TEXT(yysymbol_name(YY_CAST(yysymbol_kind_t, yytoken)));
    YY_TRACE_TEXT(":");
@if c
    if (yytoken == 2) {
        YY_TRACE_TEXT(" Always Err\n");
        return 0;
    }
@end
    for (;;) {
        int yystate = yycount ? yytrial[yycount - 1] : *yyssp;
        const int yyrule = -yyaction_of(yystate, yytoken);
        if (yyrule == 0) {
            YY_TRACE_TEXT(" Err\n");
            return 0;
        }
        if (yyrule < 0) {
            YY_TRACE_NUMBER(" S", -yyrule);
            YY_TRACE_TEXT("\n");
            return 1;
        }
        YY_TRACE_NUMBER(" R", yyrule - 1);
        yycount -= yyr2[yyrule];
        if (yycount < 0) {
            yyssp += yycount;
            yycount = 0;
        }
        yystate = yygoto_of(yycount ? yytrial[yycount - 1] : *yyssp, yyrule);
        YY_TRACE_NUMBER(" G", yystate);
        if (yycount == @{state_count})
            return -2;
        yytrial[yycount++] = yystate;
    }
}

@end
@if push or not simple
/* Stores the terminals that may come next in yyarg, and counts them. Gives 0 if there are more than yyargn. With no
   yyarg it only counts. The error terminal, number 1, is never among them. */
static int yylist_expected(const int *yyssp, yysymbol_kind_t *yyarg, int yyargn@{trace_formal})
{
    int yycount = 0;
    int yytoken;
    for (yytoken = 0; yytoken < @{token_count}; ++yytoken) {
@if lac
        const int yyfits = yytoken == 1 || yytoken == 2 ? 0 : yylac_check(yyssp, yytoken@{trace_argument});
        if (yyfits < 0)
            return yyfits;
@else
        const int yynext = yyaction_of(*yyssp, yytoken);
        const int yyfits = yytoken != 1 && yynext != 0 && yynext != yyotherwise[*yyssp];
@end
        if (!yyfits)
            continue;
        if (yyarg && yycount == yyargn)
            return 0;
        if (yyarg)
            yyarg[yycount] = YY_CAST(yysymbol_kind_t, yytoken);
        ++yycount;
    }
    if (yyarg && yycount == 0 && yyargn > 0)
        yyarg[0] = YY_CAST(yysymbol_kind_t, -2);
    return yycount;
}

@end
@if verbose or detailed
@include yyparse/common/message.c

@end
