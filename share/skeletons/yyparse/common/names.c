@if written_names
/* The symbols as the grammar writes them. */
YY_ATTRIBUTE_UNUSED static const char *const yytname[] = {
    @{written_names}
    YY_NULLPTR
};

@end
@if shown_names
/* The symbols as messages show them. */
YY_ATTRIBUTE_UNUSED static const char *const yyshown_names[] = {
    @{shown_names}
    YY_NULLPTR
};

@end
@if translatable
/* By symbol: whether its name is to be translated. */
static const unsigned char yytranslatable[] = {
    @{translatable}
};

@end
YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
@if translatable
    if (yytranslatable[yysymbol])
        return _(yyshown_names[yysymbol]);
@end
@if verbose and c or simple
    return yytname[yysymbol];
@else
    return yyshown_names[yysymbol];
@end
}
