/* Feeds the push parser from yylex. */
int yypull_parse(yypstate *yyps@{formals})
{
    int yyresult;
@if pure
    YYSTYPE yylval = yyfirst_value;
@if locations
    YYLTYPE yylloc = yyfirst_location;
@end
@end
    do {
@if pure
        const int yychar = yylex(@{lex_arguments});
        yyresult = yypush_parse(yyps, yychar, YY_LOOKAHEAD);
@else
        yychar = yylex(@{lex_arguments});
        yyresult = yypush_parse(yyps@{arguments});
@end
    } while (yyresult == YYPUSH_MORE);
    return yyresult;
}

int yyparse(@{parse_formals})
{
    yypstate *const yyps = yypstate_new();
    int yyresult;
    if (!yyps) {
@if pure and locations
        YYLTYPE yylloc = yyfirst_location;
        YY_USE(yylloc);
@end
        yyerror(@{error_arguments}YY_("memory exhausted"));
        return 2;
    }
    yyresult = yypull_parse(yyps@{arguments});
    yypstate_delete(yyps);
    return yyresult;
}
