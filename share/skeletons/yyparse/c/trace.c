/* The trace, which a program turns on by setting yydebug. */

#if @{API}DEBUG
# ifndef YYFPRINTF
#  include <stdio.h>
#  define YYFPRINTF fprintf
# endif

@if glr_class
static int yydebug;
@else
int yydebug;
@end

# define YYDPRINTF(Arguments) do { if (YY_SELDOM(yydebug)) YYFPRINTF Arguments; } while (0)
# define YY_IF_TRACING(Statement) do { if (YY_SELDOM(yydebug)) Statement; } while (0)

@if locations and not glr_class
# if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(File, Pointer) YY_LOCATION_PRINT(File, *(Pointer))
# elif !defined YYLOCATION_PRINT
#  if defined @{API}LTYPE_IS_TRIVIAL && @{API}LTYPE_IS_TRIVIAL
/* As 1.5, 1.5-9 or 1.5-2.3. A number below zero is unknown, and last_column is the one after the symbol. */
YY_ATTRIBUTE_UNUSED static int yylocation_print(FILE *yyo, const yylocation_t *yyat)
{
    const int yyend = yyat->last_column ? yyat->last_column - 1 : 0;
    int yycount = 0;
    if (yyat->first_line >= 0)
        yycount += YYFPRINTF(yyo, "%d", yyat->first_line);
    if (yyat->first_line >= 0 && yyat->first_column >= 0)
        yycount += YYFPRINTF(yyo, ".%d", yyat->first_column);
    if (yyat->last_line < 0)
        return yycount;
    if (yyat->last_line > yyat->first_line)
        yycount += YYFPRINTF(yyo, "-%d", yyat->last_line);
    if (yyend >= 0 && yyat->last_line > yyat->first_line)
        yycount += YYFPRINTF(yyo, ".%d", yyend);
    else if (yyend >= 0 && yyend > yyat->first_column)
        yycount += YYFPRINTF(yyo, "-%d", yyend);
    return yycount;
}
#   define YYLOCATION_PRINT yylocation_print
#  else
#   define YYLOCATION_PRINT(File, Pointer) ((void) 0)
#  endif
#  define YY_LOCATION_PRINT(File, Location) YYLOCATION_PRINT(File, &(Location))
# endif

@end
static void yytrace_symbol(const char *yytitle, int yykind, const yyvalue_t *yyvaluep@{const_location_formal}@{formals})
{
@if glr_class
    std::ostream &yyo = yyparser.debug_stream();
    std::ostream &yyoutput = yyo;
    YY_USE(yyvaluep);
    @{use_parameters}
    YYFPRINTF(stderr, "%s ", yytitle);
    yyoutput << (yykind < YYNTOKENS ? "token " : "nterm ") << yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)) << " (";
@if locations
    yyo << *yylocationp << ": ";
@end
@else
    FILE *const yyo = stderr;
    FILE *const yyoutput = yyo;
    YY_USE(yyoutput);
    YY_USE(yyvaluep);
    @{use_parameters}
    YYFPRINTF(yyo, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm",
              yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)));
@if locations
    YY_USE(yylocationp);
    YYLOCATION_PRINT(yyo, yylocationp);
    YYFPRINTF(yyo, ": ");
@end
@end
@{code_pre_printer}
@if printers
    switch (yykind) {
    @{printers}
    default: break;
    }
@end
@{code_post_printer}
@if glr_class
    yyo << ')';
    YYFPRINTF(stderr, "\n");
@else
    YYFPRINTF(yyo, ")\n");
@end
}

static void yytrace_lookahead(int yykind, const yyvalue_t *yyvaluep@{const_location_formal}@{formals})
{
    if (yykind == 0)
        YYFPRINTF(stderr, "Now at end of input.\n");
    else
@if locations
        yytrace_symbol("Next token is", yykind, yyvaluep, yylocationp@{arguments});
@else
        yytrace_symbol("Next token is", yykind, yyvaluep@{arguments});
@end
}

@if not glr
static void yytrace_stack(const int *yybottom, const int *yyssp)
{
    YYFPRINTF(stderr, "Stack now");
    for (; yybottom <= yyssp; ++yybottom)
        YYFPRINTF(stderr, " %d", *yybottom);
    YYFPRINTF(stderr, "\n");
}

@end
static void yytrace_state(const int *yybottom, const int *yyssp)
{
    YYFPRINTF(stderr, "Entering state %d\n", *yyssp);
@if glr
    YY_USE(yybottom);
@else
    yytrace_stack(yybottom, yyssp);
@end
}

@if glr
static void yytrace_rule(ptrdiff_t yyhead, int yyrule, const int *yyssp, const yyvalue_t *yyvaluep@{const_location_formal}@{formals})
{
    int yyi;
    YYFPRINTF(stderr, "Reducing stack %ld by rule %d (line %d):\n", YY_CAST(long, yyhead), yyrule - 1, yyrline[yyrule]);
@else
static void yytrace_rule(int yyrule, const int *yyssp, const yyvalue_t *yyvaluep@{const_location_formal}@{formals})
{
    int yyi;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule - 1, yyrline[yyrule]);
@end
    for (yyi = 1 - yyr2[yyrule]; yyi <= 0; ++yyi) {
        YYFPRINTF(stderr, "   $%d", yyi + yyr2[yyrule]);
@if locations
        yytrace_symbol(" =", yystos[yyssp[yyi]], yyvaluep + yyi, yylocationp + yyi@{arguments});
@else
        yytrace_symbol(" =", yystos[yyssp[yyi]], yyvaluep + yyi@{arguments});
@end
    }
}
#else
# define YYDPRINTF(Arguments) ((void) 0)
# define YY_IF_TRACING(Statement) ((void) 0)
#endif

#define YY_TRACE_TEXT(Text) YYDPRINTF((stderr, "%s", Text))
#define YY_TRACE_NUMBER(Text, Number) YYDPRINTF((stderr, "%s%d", Text, Number))

/* What the functions on symbols are told of the lookahead, and of the symbol on top of the stack. */
@if locations
#define YY_LOOKAHEAD &yylval, &yylloc@{arguments}
#define YY_TOP yyvsp, yylsp@{arguments}
@else
#define YY_LOOKAHEAD &yylval@{arguments}
#define YY_TOP yyvsp@{arguments}
@end
