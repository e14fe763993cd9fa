/* For the user's code, and above all for a yytnamerr of the user's own. */
#ifndef yystrlen
YY_ATTRIBUTE_UNUSED static YYPTRDIFF_T yystrlen(const char *yytext)
{
    const char *yyend = yytext;
    while (*yyend)
        ++yyend;
    return yyend - yytext;
}
#endif

#ifndef yystpcpy
/* Copies a string, and gives the end of the copy. */
YY_ATTRIBUTE_UNUSED static char *yystpcpy(char *yyto, const char *yyfrom)
{
    while (*yyfrom)
        *yyto++ = *yyfrom++;
    *yyto = '\0';
    return yyto;
}
#endif

@if verbose
#ifndef yytnamerr
/* Gives the length of a name from yytname as a message shows it, and writes it to yyto unless that is null. */
YY_ATTRIBUTE_UNUSED static YYPTRDIFF_T yytnamerr(char *yyto, const char *yyname)
{
    int yyi;
    for (yyi = 0; yytname[yyi]; ++yyi) {
        const char *yyknown = yytname[yyi];
        const char *yygiven = yyname;
        while (*yyknown && *yyknown == *yygiven) {
            ++yyknown;
            ++yygiven;
        }
        if (*yyknown == *yygiven) {
            yyname = yyshown_names[yyi];
            break;
        }
    }
    if (yyto)
        yystpcpy(yyto, yyname);
    return YY_CAST(YYPTRDIFF_T, yystrlen(yyname));
}
#endif

@end
