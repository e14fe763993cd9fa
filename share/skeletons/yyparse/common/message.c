/* Room for the longest message of this grammar, and for its translation. */
enum { YY_MESSAGE_SIZE = @{message_size} };

/* These two write from yyend on, stop short of yylimit, and give the new end. */
static char *yyappend_text(char *yyend, const char *yylimit, const char *yyfrom)
{
    while (*yyfrom && yyend < yylimit)
        *yyend++ = *yyfrom++;
    return yyend;
}

static char *yyappend_name(char *yyend, const char *yylimit, yysymbol_kind_t yysymbol)
{
@if verbose and c
#ifdef yytnamerr
    if (YY_CAST(ptrdiff_t, yytnamerr(YY_NULLPTR, yytname[yysymbol])) < yylimit - yyend)
        return yyend + yytnamerr(yyend, yytname[yysymbol]);
#endif
    return yyappend_text(yyend, yylimit, yyshown_names[yysymbol]);
@else
    return yyappend_text(yyend, yylimit, yysymbol_name(yysymbol));
@end
}

/* Words a syntax error. It names what was expected only if that is four terminals or fewer. */
static void yyword_error(char *yymessage, const int *yyssp, yysymbol_kind_t yytoken@{trace_formal})
{
    const char *const yylimit = yymessage + YY_MESSAGE_SIZE - 1;
    const char *yyformat;
    yysymbol_kind_t yynamed[5];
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
        for (; *yyformat && yymessage < yylimit; ++yyformat) {
            if (yyformat[0] == '%' && yyformat[1] == 's' && yydone < yycount) {
                yymessage = yyappend_name(yymessage, yylimit, yynamed[yydone++]);
                ++yyformat;
            } else {
                *yymessage++ = *yyformat;
            }
        }
    }
    *yymessage = '\0';
}
