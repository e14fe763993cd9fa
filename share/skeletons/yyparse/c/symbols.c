/* Gets rid of a symbol that no action will see. */
static void yydestruct(const char *yytitle, int yykind, yyvalue_t *yyvaluep@{location_formal}@{formals})
{
    YY_USE(yytitle);
    YY_USE(yykind);
    YY_USE(yyvaluep);
    @{use_parameters}
@if locations
    YY_USE(yylocationp);
    YY_IF_TRACING(yytrace_symbol(yytitle, yykind, yyvaluep, yylocationp@{arguments}));
@else
    YY_IF_TRACING(yytrace_symbol(yytitle, yykind, yyvaluep@{arguments}));
@end
@if destructors
    switch (yykind) {
    @{destructors}
    default: break;
    }
@end
}

@if custom
/* What yyreport_syntax_error may ask about an error. */
typedef struct {
    const int *yyssp;
    yysymbol_kind_t yytoken;
@if locations
    yylocation_t *yylocationp;
@end
} yypcontext_t;

YY_ATTRIBUTE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
    return yyctx->yytoken;
}

@if locations
YY_ATTRIBUTE_UNUSED static yylocation_t *yypcontext_location(const yypcontext_t *yyctx)
{
    return yyctx->yylocationp;
}

@end
YY_ATTRIBUTE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yyctx, yysymbol_kind_t *yyarg, int yyargn)
{
    return yylist_expected(yyctx->yyssp, yyarg, yyargn);
}

static int yyreport_syntax_error(const yypcontext_t *yyctx@{formals});

@end
@if locations
#if defined @{API}LTYPE_IS_TRIVIAL && @{API}LTYPE_IS_TRIVIAL
# define YY_FIRST_LOCATION = {1, 1, 1, 1}
#else
# define YY_FIRST_LOCATION
#endif

@end
@if pure or glr
static yyvalue_t yyfirst_value;
@end
@if pure
@if locations
static yylocation_t yyfirst_location YY_FIRST_LOCATION;
@end
@else
/* The lookahead, and the number of syntax errors so far. */
int yychar;
YYSTYPE yylval;
@if locations
YYLTYPE yylloc YY_FIRST_LOCATION;
@end
int yynerrs;
@end
