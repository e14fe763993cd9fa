@if locations
/* Works out where a node without a value stands, by its first derivation, and runs no action. */
static void yylocate(yygraph *yyg, yynode_id yyroot@{formals})
{
    const ptrdiff_t yyothers = yyg->yysteps.yysize;
    @{use_parameters}
    yyadd_step(yyg, yyroot);
    while (yyg->yysteps.yysize > yyothers) {
        const yynode_id yynode = YY_LAST_STEP.yynode;
        const yyderivation *const yyfirst = &YY_DERIVATION(YY_LINK(yynode).yyderivations);
        const int yylength = yyr2[yyfirst->yyrule];
        YY_LINK(yynode).yyhas_location = 1;
        if (YY_LAST_STEP.yycount < yylength) {
            const yynode_id yypart = yynode_below(yyg, yyfirst->yylast, yylength - ++YY_LAST_STEP.yycount);
            if (!yynode_has_value(yyg, yypart) && !YY_LINK(yypart).yyhas_location)
                yyadd_step(yyg, yypart);
            continue;
        }
        yyprepare_action(yyg, yyfirst->yyrule, yyfirst->yylast);
        YYLLOC_DEFAULT(YY_LOCATION(yynode), (yyg->yylocations + YY_RESULT - 1), yylength);
        --yyg->yysteps.yysize;
    }
}

@end
#if @{API}DEBUG
/* Prints one line of a tree: a node, and the rule that derives it unless that is 0. */
static void yyprint_node(const yygraph *yyg, yynode_id yynode, int yyrule, ptrdiff_t yydepth)
{
    const long yyfirst = YY_CAST(long, yyg->yyends.yyat[yynode_below(yyg, yynode, 1)]) + 1;
    const long yylast = YY_CAST(long, yyg->yyends.yyat[yynode]);
    YYFPRINTF(stderr, "%*s%s ", YY_CAST(int, 2 * yydepth), "", YY_NAME(yynode));
    if (yyrule)
        YYFPRINTF(stderr, "-> <Rule %d, ", yyrule - 1);
    else
        YYFPRINTF(stderr, "<");
    if (yyfirst > yylast)
        YYFPRINTF(stderr, "empty>\n");
    else
        YYFPRINTF(stderr, "tokens %ld .. %ld>\n", yyfirst, yylast);
}

static void yyprint_tree(yygraph *yyg, yynode_id yyroot, yyderivation_id yyid)
{
    const ptrdiff_t yyothers = yyg->yysteps.yysize;
    yyprint_node(yyg, yyroot, YY_DERIVATION(yyid).yyrule, 1);
    if (yyadd_step(yyg, yyroot))
        YY_LAST_STEP.yyderivation = yyid;
    while (yyg->yysteps.yysize > yyothers) {
        const yyderivation *const yyshown = &YY_DERIVATION(YY_LAST_STEP.yyderivation);
        const ptrdiff_t yydepth = yyg->yysteps.yysize - yyothers + 1;
        yynode_id yypart;
        if (YY_LAST_STEP.yycount == yyr2[yyshown->yyrule]) {
            YY_LINK(YY_LAST_STEP.yynode).yyis_open = 0;
            --yyg->yysteps.yysize;
            continue;
        }
        yypart = yynode_below(yyg, yyshown->yylast, yyr2[yyshown->yyrule] - ++YY_LAST_STEP.yycount);
        if (yynode_has_value(yyg, yypart) || YY_LINK(yypart).yyis_open || !yyadd_step(yyg, yypart)) {
            yyprint_node(yyg, yypart, 0, yydepth);
            continue;
        }
        YY_LINK(yypart).yyis_open = 1;
        YY_LAST_STEP.yyderivation = YY_LINK(yypart).yyderivations;
        yyprint_node(yyg, yypart, YY_DERIVATION(YY_LAST_STEP.yyderivation).yyrule, yydepth);
    }
    YYFPRINTF(stderr, "\n");
}
#endif

/* A parser that can trace shows both trees, even while its trace is off. */
static void yyreport_ambiguity(yygraph *yyg, yynode_id yynode, yyderivation_id yyone, yyderivation_id yyother@{formals})
{
    YY_USE(yyg);
    YY_USE(yynode);
    YY_USE(yyone);
    YY_USE(yyother);
    @{use_parameters}
@if locations
    yylocate(yyg, yynode@{arguments});
@end
#if @{API}DEBUG
    YYFPRINTF(stderr, "Ambiguity detected.\nOption 1,\n");
    yyprint_tree(yyg, yynode, yyone);
    YYFPRINTF(stderr, "Option 2,\n");
    yyprint_tree(yyg, yynode, yyother);
#endif
@if locations
    yyg->yylocations[0] = YY_LOCATION(yynode);
@end
}
