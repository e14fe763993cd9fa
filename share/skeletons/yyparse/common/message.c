/* Room for the longest message of this grammar, and for its translation. */
enum { YY_MESSAGE_SIZE = @{message_size} };

/* Writes from yyend on, stops short of yylimit, and gives the new end. */
static char *yyappend_text(char *yyend, const char *yylimit, const char *yyfrom)
{
    while (*yyfrom && yyend < yylimit)
        *yyend++ = *yyfrom++;
    return yyend;
}

/* Words a syntax error. It names what was expected only if that is four terminals or fewer. */
static void yyword_error(char *yymessage, const int *yyssp, yysymbol_kind_t yytoken@{trace_formal})
{
    const char *const yylimit = yymessage + YY_MESSAGE_SIZE - 1;
    const char *yyformat;
    yysymbol_kind_t yynamed[5];
@if verbose and c
#ifdef yytnamerr
    ptrdiff_t yylengths[5] = {0};
#endif
@end
    int yycount = 0;
    yynamed[0] = yytoken;
    if (yytoken >= 0) {
@if lac and c
        YY_TRACE_TEXT("Constructing syntax error message\n");
@end
        yycount = 1 + yylist_expected(yyssp, yynamed + 1, 4@{trace_argument});
@if lac and c
        if (yycount == 1)
            YY_TRACE_TEXT("No expected tokens.\n");
@end
    }
    switch (yycount) {
    case 1: yyformat = YY_("syntax error, unexpected %s"); break;
    case 2: yyformat = YY_("syntax error, unexpected %s, expecting %s"); break;
    case 3: yyformat = YY_("syntax error, unexpected %s, expecting %s or %s"); break;
    case 4: yyformat = YY_("syntax error, unexpected %s, expecting %s or %s or %s"); break;
    case 5: yyformat = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s"); break;
    default: yyformat = YY_("syntax error"); break;
    }
    {
        int yydone = 0;
@if verbose and c
#ifdef yytnamerr
        /* The user's function is asked for every length before it writes any name. */
        for (yydone = 0; yydone < yycount; ++yydone)
            yylengths[yydone] = YY_CAST(ptrdiff_t, yytnamerr(YY_NULLPTR, yytname[yynamed[yydone]]));
        yydone = 0;
#endif
@end
        for (; *yyformat && yymessage < yylimit; ++yyformat) {
            if (yyformat[0] == '%' && yyformat[1] == 's' && yydone < yycount) {
@if verbose and c
#ifdef yytnamerr
                if (yylengths[yydone] < yylimit - yymessage)
                    yymessage += yytnamerr(yymessage, yytname[yynamed[yydone]]);
                else
#endif
                    yymessage = yyappend_text(yymessage, yylimit, yyshown_names[yynamed[yydone]]);
@else
                yymessage = yyappend_text(yymessage, yylimit, yysymbol_name(yynamed[yydone]));
@end
                ++yydone;
                ++yyformat;
            } else {
                *yymessage++ = *yyformat;
            }
        }
    }
    *yymessage = '\0';
}
