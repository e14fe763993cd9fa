/* Running the actions that were put off, from left to right, once only the first stack is left. */

/* Gives 0 if there is no room. */
static int yyadd_step(yygraph *yyg, yynode_id yynode)
{
    yystep *const yynew = yystep_vector_add(&yyg->yysteps);
    if (!yynew)
        return 0;
    yynew->yynode = yynode;
    yynew->yyderivation = YY_NONE;
    yynew->yycount = yynew->yymerges = 0;
    return 1;
}

static int yybegin_resolving(yygraph *yyg)
{
    yynode_id yynode;
    for (yynode = YY_HEAD(0).yytop; yynode > yyg->yybase; yynode = YY_LINK(yynode).yybelow)
        if (!YY_LINK(yynode).yyhas_value && !yyadd_step(yyg, yynode))
            return 0;
    return 1;
}

/* Whether two derivations of a node cut the input at the same places by the same rule. */
static int yyare_alike(const yygraph *yyg, const yyderivation *yyone, const yyderivation *yyother)
{
    yynode_id yya = yyone->yylast;
    yynode_id yyb = yyother->yylast;
    int yyi;
    if (yyone->yyrule != yyother->yyrule)
        return 0;
    for (yyi = yyr2[yyone->yyrule]; yyi > 0 && yya != yyb; --yyi) {
        if (yya <= yyg->yybase || yyb <= yyg->yybase || YY_LINK(yya).yyend != YY_LINK(yyb).yyend)
            return 0;
        yya = YY_LINK(yya).yybelow;
        yyb = YY_LINK(yyb).yybelow;
    }
    return 1;
}

/* Two nodes for one symbol over the same input come to share a value, or else all their derivations. */
static void yypool_nodes(yygraph *yyg, yynode_id yya, yynode_id yyb)
{
    yyderivation_id *yyplace = &YY_LINK(yya).yyderivations;
    yyderivation_id yyrest = YY_LINK(yyb).yyderivations;
    if (YY_LINK(yya).yyhas_value || YY_LINK(yyb).yyhas_value) {
        const yynode_id yyfrom = YY_LINK(yya).yyhas_value ? yya : yyb;
        const yynode_id yyto = yyfrom == yya ? yyb : yya;
        YY_VALUE(yyto) = YY_VALUE(yyfrom);
@if locations
        YY_LOCATION(yyto) = YY_LOCATION(yyfrom);
@end
        YY_LINK(yyto).yyhas_value = 1;
        return;
    }
    /* Both lists have the newest first, and may already end in the same tail. */
    while (yyrest != YY_NONE && yyrest != *yyplace) {
        if (yyrest > *yyplace) {
            const yyderivation_id yyolder = *yyplace;
            *yyplace = yyrest;
            yyrest = yyolder;
        }
        yyplace = &YY_DERIVATION(*yyplace).yyolder;
    }
    YY_LINK(yyb).yyderivations = YY_LINK(yya).yyderivations;
}

/* Derivations that are alike differ only inside their parts, so that is where the choice is made. */
static void yypool_parts(yygraph *yyg, const yyderivation *yyone, const yyderivation *yyother)
{
    yynode_id yya = yyone->yylast;
    yynode_id yyb = yyother->yylast;
    int yyi;
    for (yyi = yyr2[yyone->yyrule]; yyi > 0 && yya != yyb; --yyi) {
        yypool_nodes(yyg, yya, yyb);
        yya = YY_LINK(yya).yybelow;
        yyb = YY_LINK(yyb).yybelow;
    }
}

/* Chooses the step's first derivation by %dprec and %merge. Gives one that they cannot tell from it, or YY_NONE. */
static yyderivation_id yychoose(yygraph *yyg, yystep *yyat)
{
    yyderivation_id yybefore = YY_LINK(yyat->yynode).yyderivations;
    yyat->yyderivation = yybefore;
    while (YY_DERIVATION(yybefore).yyolder != YY_NONE) {
        const yyderivation_id yyid = YY_DERIVATION(yybefore).yyolder;
        const yyderivation *const yybest = &YY_DERIVATION(yyat->yyderivation);
        const yyderivation *const yyrival = &YY_DERIVATION(yyid);
        const int yybest_rank = yyranks[yybest->yyrule];
        const int yyrival_rank = yyranks[yyrival->yyrule];
        if (yyare_alike(yyg, yybest, yyrival)) {
            YY_DERIVATION(yybefore).yyolder = yyrival->yyolder;
            yypool_parts(yyg, yybest, yyrival);
            continue;
        }
        if (yybest_rank == yyrival_rank) {
            if (!yymergers[yybest->yyrule] || yymergers[yybest->yyrule] != yymergers[yyrival->yyrule])
                return yyid;
            yyat->yymerges = 1;
        } else if (!yybest_rank || !yyrival_rank) {
            return yyid;
        } else if (yyrival_rank > yybest_rank) {
            yyat->yyderivation = yyid;
            yyat->yymerges = 0;
        }
        yybefore = yyid;
    }
    return YY_NONE;
}

@include yyparse/glr/ambiguity.c

/* Asks for the next action. Its node is that of the last step. */
static yyrequest yyresolve_next(yygraph *yyg@{formals})
{
    @{use_parameters}
    while (yyg->yysteps.yysize > 0) {
        yystep *const yyat = &YY_LAST_STEP;
        const yyderivation *yychosen;
        yynode_id yywanted = YY_NONE;
        yynode_id yypart;
        int yyi;
        if (yyat->yyderivation == YY_NONE) {
            const yynode_id yynode = yyat->yynode;
            const yyderivation_id yyrival = yychoose(yyg, yyat);
            if (yyrival != YY_NONE) {
                const yyderivation_id yybest = yyat->yyderivation;
                --yyg->yysteps.yysize;
                yyreport_ambiguity(yyg, yynode, yybest, yyrival@{arguments});
                return YY_AMBIGUOUS;
            }
            YY_LINK(yynode).yyis_open = 1;
        }
        yychosen = &YY_DERIVATION(yyat->yyderivation);
        yypart = yychosen->yylast;
        for (yyi = yyr2[yychosen->yyrule]; yyi > 0; --yyi) {
            if (!yynode_has_value(yyg, yypart))
                yywanted = yypart;
            yypart = yynode_below(yyg, yypart, 1);
        }
        if (yywanted == YY_NONE) {
            yyprepare_action(yyg, yychosen->yyrule, yychosen->yylast);
            return YY_NEEDS_ACTION;
        }
        /* A symbol that derives itself has no end of derivations. */
        if (YY_LINK(yywanted).yyis_open) {
            yyreport_ambiguity(yyg, yywanted, YY_LINK(yywanted).yyderivations, yyat->yyderivation@{arguments});
            return YY_AMBIGUOUS;
        }
        if (!yyadd_step(yyg, yywanted))
            return YY_NO_ROOM;
    }
    return YY_DONE;
}

/* Takes the value that the action made, and turns to the next derivation that is to be merged with it. */
static void yyaction_ran(yygraph *yyg)
{
    yystep *const yyat = &YY_LAST_STEP;
    yyderivation_id yynext = yyat->yymerges ? YY_DERIVATION(yyat->yyderivation).yyolder : YY_CAST(ptrdiff_t, YY_NONE);
    if (yyat->yycount++ == 0) {
        yytake_result(yyg, yyat->yynode);
@if merges
    } else {
        yyvalue_t *const yykept = &YY_VALUE(yyat->yynode);
        const yyvalue_t *const yyadded = &yyg->yyvalues[YY_RESULT];
        switch (yyg->yyrule) {
        @{merges}
        default: break;
        }
@end
    }
    while (yynext != YY_NONE && yyranks[YY_DERIVATION(yynext).yyrule] != yyranks[yyg->yyrule])
        yynext = YY_DERIVATION(yynext).yyolder;
    yyat->yyderivation = yynext;
    if (yynext != YY_NONE)
        return;
    YY_LINK(yyat->yynode).yyhas_value = 1;
    YY_LINK(yyat->yynode).yyis_open = 0;
    --yyg->yysteps.yysize;
}

/* Destroys yycount symbols from a node down. For one that has no value, it destroys those of a derivation. */
static void yydestroy_nodes(yygraph *yyg, const char *yytitle, yynode_id yynode, ptrdiff_t yycount@{formals})
{
    for (; yycount > 0; --yycount) {
        if (yynode_has_value(yyg, yynode)) {
            yydestruct(yytitle, yystos[YY_STATE(yynode)], YY_NODE(yynode));
        } else if (YY_LINK(yynode).yyderivations == YY_NONE) {
            YYDPRINTF((stderr, "%s incomplete nterm %s\n", yytitle, YY_NAME(yynode)));
        } else {
            const yyderivation *const yyfirst = &YY_DERIVATION(YY_LINK(yynode).yyderivations);
            YYDPRINTF((stderr, "%s unresolved nterm %s\n", yytitle, YY_NAME(yynode)));
            YY_LINK(yynode).yyderivations = YY_NONE;
            yycount += yyr2[yyfirst->yyrule];
            yynode = yyfirst->yylast;
            continue;
        }
        yynode = yynode_below(yyg, yynode, 1);
    }
}

/* Gives up the steps that were begun. If an action ended the last, its symbols belong to that action. */
static void yyabandon_steps(yygraph *yyg, int yyby_action@{formals})
{
    for (; yyg->yysteps.yysize > 0; --yyg->yysteps.yysize) {
        const yystep *const yyat = &YY_LAST_STEP;
        if (yyat->yyderivation == YY_NONE)
            continue;
        YY_LINK(yyat->yynode).yyderivations = YY_NONE;
        if (!yyby_action)
            yydestroy_nodes(yyg, "Cleanup: popping", YY_DERIVATION(yyat->yyderivation).yylast,
                            yyr2[YY_DERIVATION(yyat->yyderivation).yyrule]@{arguments});
        if (yyat->yycount > 0)
            yydestruct("Cleanup: discarding incompletely merged value for", yystos[YY_STATE(yyat->yynode)],
                       YY_NODE(yyat->yynode));
        yyby_action = 0;
    }
}

/* Makes the first stack the usual parser's, and gives its top. It ends below the first node that has no value. */
static yynode_id yyend_split(yygraph *yyg, const char *yytitle@{formals})
{
    yynode_id yyabove = YY_NONE;
    yynode_id yynode;
    yynode_id yytop;
    ptrdiff_t yyseen = 0;
    ptrdiff_t yylost = 0;
    yyremove_dead(yyg);
    yytop = YY_HEAD(0).yytop;
    for (yynode = yytop; yynode > yyg->yybase; yynode = YY_LINK(yynode).yybelow) {
        ++yyseen;
        if (!YY_LINK(yynode).yyhas_value) {
            yylost = yyseen;
            yytop = YY_LINK(yynode).yybelow;
        }
    }
    yydestroy_nodes(yyg, yytitle, YY_HEAD(0).yytop, yylost@{arguments});

    /* The links are turned round, so that the nodes can be copied down from the lowest on. */
    while (yytop > yyg->yybase) {
        yynode = yytop;
        yytop = YY_LINK(yynode).yybelow;
        YY_LINK(yynode).yybelow = yyabove;
        yyabove = yynode;
    }
    for (yynode = yyabove; yynode != YY_NONE; yynode = YY_LINK(yynode).yybelow) {
        ++yytop;
        YY_STATE(yytop) = YY_STATE(yynode);
        YY_VALUE(yytop) = YY_VALUE(yynode);
@if locations
        YY_LOCATION(yytop) = YY_LOCATION(yynode);
@end
#if @{API}DEBUG
        yyg->yyends.yyat[yytop] = YY_LINK(yynode).yyend;
#endif
    }
    return yytop;
}
