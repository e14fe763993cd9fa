/* What a push parser keeps between one token and the next. */
struct yypstate {
    yystack_t yystack;
    ptrdiff_t yytop;
    int yyerrstatus;
    int yyunder_way;
@if pure
    int yynerrs;
@end
};

@if not pure
/* The lookahead is global, so only one parser can exist at a time. */
static int yypstate_exists;

@end
yypstate *yypstate_new(void)
{
    yypstate *yyps;
@if not pure
    if (yypstate_exists)
        return YY_NULLPTR;
@end
    yyps = YY_NEW(yypstate, 1);
    if (!yyps)
        return YY_NULLPTR;
    yystack_start(&yyps->yystack);
    yyps->yytop = 0;
    yyps->yyerrstatus = 0;
    yyps->yyunder_way = 0;
@if pure
    yyps->yynerrs = 0;
@else
    yypstate_exists = 1;
@end
    return yyps;
}

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    yystack_release(&yyps->yystack);
    YY_DELETE(yyps);
@if not pure
    yypstate_exists = 0;
@end
}

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t *yyarg, int yyargn)
{
    return yylist_expected(yyps->yystack.yyin_use.yystates + yyps->yytop, yyarg, yyargn);
}
