/* ---- A scanner's life ---- */

@if reentrant
/* yyalloc is given `yy_asker`, through which it can reach yyextra. */
static int yy_make_scanner(yyscan_t *yy_result, yyscan_t yy_asker) {
    struct yyguts_t *yyg = yy_result ? (struct yyguts_t *) yyalloc(sizeof *yyg, yy_asker) : NULL;
    if (yy_result) *yy_result = yyg;
    if (!yyg) {
        errno = yy_result ? ENOMEM : EINVAL;
        return 1;
    }
    memset((void *) yyg, 0, sizeof *yyg);
@if stdinit
    yyin = stdin;
    yyout = stdout;
@end
    return 0;
}

int yylex_init(yyscan_t *yy_result) {
    return yy_make_scanner(yy_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result) {
    struct yyguts_t yy_asker;
    memset((void *) &yy_asker, 0, sizeof yy_asker);
    yy_asker.yyextra_r = yy_extra;
    if (yy_make_scanner(yy_result, &yy_asker) != 0) return 1;
    ((struct yyguts_t *) *yy_result)->yyextra_r = yy_extra;
    return 0;
}

int yylex_destroy(yyscan_t yyscanner) {
    yy_release(yyscanner);
    yyfree(yyscanner, yyscanner);
    return 0;
}
@else
/* The next call of yylex starts afresh. */
int yylex_destroy(void) {
    yy_release();
@if stdinit
    yyin = stdin;
    yyout = stdout;
@else
    yyin = yyout = NULL;
@end
@if lineno
    yylineno = 1;
@end
    return 0;
}
@end

