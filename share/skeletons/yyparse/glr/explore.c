/* Moving the stacks over one token. */

#define YY_TRACE_STACK(Format, Head) YYDPRINTF((stderr, Format, YY_CAST(long, Head)))

/* At a conflict this is the shift, if there is one. */
static int yymain_action(int yystate, int yytoken)
{
    const int yyaction = yyaction_of(yystate, yytoken);
    int yyplace = -yyaction - YYNRULES;
    if (yyplace <= 0)
        return yyaction;
    while (yyconflicts[yyplace] != 0)
        ++yyplace;
    return yyconflicts[yyplace + 1];
}

static void yybegin_round(yygraph *yyg)
{
    yyg->yyfirst_new = yyg->yybase + 1 + yyg->yylinks.yysize;
    yyg->yycurrent = YY_NONE;
    yyg->yynext = 0;
    yyg->yyawaits_token = 0;
}

/* Makes the usual parser's stack the only one of the graph. Gives 0 if there is no room. */
static int yybegin_split(yygraph *yyg, yynode_id yytop)
{
    yyhead *yyonly;
    yyg->yybase = yytop;
    yyg->yylinks.yysize = yyg->yyderivations.yysize = yyg->yyheads.yysize = yyg->yysteps.yysize = 0;
    yybegin_round(yyg);
    yyonly = yyhead_vector_add(&yyg->yyheads);
    if (!yyonly)
        return 0;
    yyonly->yytop = yytop;
    yyonly->yychoice = 0;
    yyonly->yyhas_looked = 1;
    return 1;
}

static void yyend_current(yygraph *yyg)
{
    yyg->yylast_dead = YY_HEAD(yyg->yycurrent).yytop;
    YY_HEAD(yyg->yycurrent).yytop = YY_NONE;
}

/* Looks in the other stacks for the node that a reduction is about to make. */
static yynode_id yyfind_twin(const yygraph *yyg, yynode_id yybelow, int yystate, yyhead_id *yyowner)
{
    for (*yyowner = 0; *yyowner < yyg->yyheads.yysize; ++*yyowner) {
        yynode_id yynode = YY_HEAD(*yyowner).yytop;
        if (*yyowner == yyg->yycurrent)
            continue;
        for (; yynode >= yyg->yyfirst_new && yynode > yybelow; yynode = YY_LINK(yynode).yybelow)
            if (YY_STATE(yynode) == yystate && YY_LINK(yynode).yybelow == yybelow && !YY_LINK(yynode).yyhas_value)
                return yynode;
        /* Before any shift, a list of items that can be empty comes back to the node at which the stack split. */
        if (yynode == yyg->yybase && yyg->yyfirst_new == yynode + 1 && yybelow == yynode - 1
            && YY_STATE(yynode) == yystate)
            return yynode;
    }
    return YY_NONE;
}

/* Notes that the top of the current stack makes the node by this rule. Gives 0 if there is no room. */
static int yyadd_derivation(yygraph *yyg, yynode_id yynode, int yyrule)
{
    const yyhead *const yymoving = &YY_HEAD(yyg->yycurrent);
    yyderivation *const yynew = yyderivation_vector_add(&yyg->yyderivations);
    if (!yynew)
        return 0;
    yynew->yyrule = yyrule;
    yynew->yylast = yymoving->yytop;
    yynew->yyolder = YY_LINK(yynode).yyderivations;
    yynew->yyahead = yyg->yyahead;
    if (!yymoving->yyhas_looked)
        yynew->yyahead.yycode = @{empty_token};
    YY_LINK(yynode).yyderivations = yyg->yyderivations.yysize - 1;
    return 1;
}

/* Reduces the current stack, and puts the action off. Gives 0 if there is no room. */
static int yydefer(yygraph *yyg, int yyrule)
{
    yyhead *const yymoving = &YY_HEAD(yyg->yycurrent);
    const yynode_id yybelow = yynode_below(yyg, yymoving->yytop, yyr2[yyrule]);
    const int yystate = yygoto_of(YY_STATE(yybelow), yyrule);
    yyhead_id yyowner;
    const yynode_id yytwin = yyfind_twin(yyg, yybelow, yystate, &yyowner);
    const yynode_id yynode = yytwin == YY_NONE ? yynode_add(yyg, yybelow, yystate) : yytwin;
    /* The node at which the stack split keeps the value that it has. */
    if (yynode == YY_NONE || (yynode > yyg->yybase && !yyadd_derivation(yyg, yynode, yyrule)))
        return 0;
    YYDPRINTF((stderr, "Reduced stack %ld by rule %d (line %d); action deferred.  Now in state %d.\n",
               YY_CAST(long, yyg->yycurrent), yyrule - 1, yyrline[yyrule], yystate));
    if (yytwin == YY_NONE) {
        yymoving->yytop = yynode;
        return 1;
    }
    YY_TRACE_STACK("Merging stack %ld", yyg->yycurrent);
    YY_TRACE_STACK(" into stack %ld.\n", yyowner);
    yyend_current(yyg);
    return 1;
}

/* Goes on after a predicate that held. Gives 0 if there is no room. */
static int yypredicate_held(yygraph *yyg)
{
    const yynode_id yybelow = YY_HEAD(yyg->yycurrent).yytop;
    const yynode_id yynode = yynode_add(yyg, yybelow, yygoto_of(YY_STATE(yybelow), yyg->yyrule));
    if (yynode == YY_NONE)
        return 0;
    yytake_result(yyg, yynode);
    YY_LINK(yynode).yyhas_value = 1;
    YY_HEAD(yyg->yycurrent).yytop = yynode;
    return 1;
}

/* Takes the current stack's next choice at a conflict. Each but the last is for a copy, which becomes current.
   Gives 0 if there is no room. */
static int yynext_choice(yygraph *yyg, int *yyaction)
{
    const yyhead_id yyparent = yyg->yycurrent;
    const int yyplace = YY_HEAD(yyparent).yychoice;
    yyhead *yycopy;
    if (yyconflicts[yyplace] == 0) {
        YY_HEAD(yyparent).yychoice = 0;
        *yyaction = yyconflicts[yyplace + 1];
        return 1;
    }
    yycopy = yyhead_vector_add(&yyg->yyheads);
    if (!yycopy)
        return 0;
    ++YY_HEAD(yyparent).yychoice;
    *yycopy = YY_HEAD(yyparent);
    yycopy->yyparent = yyparent;
    yycopy->yychoice = 0;
    yyg->yycurrent = yyg->yyheads.yysize - 1;
    YY_TRACE_STACK("Splitting off stack %ld", yyg->yycurrent);
    YY_TRACE_STACK(" from %ld.\n", yyparent);
    *yyaction = yyconflicts[yyplace];
    return 1;
}

/* Reduces until every stack is dead or ready to shift. Once its request is met, it is called again and goes on. */
static yyrequest yyreduce_stacks(yygraph *yyg@{formals})
{
    @{use_parameters}
    while (yyg->yycurrent != YY_NONE || yyg->yynext < yyg->yyheads.yysize) {
        yyhead *yymoving;
        int yyaction = 0;
        if (yyg->yycurrent == YY_NONE) {
            yyg->yycurrent = yyg->yynext++;
            YY_HEAD(yyg->yycurrent).yyparent = YY_NONE;
        }
        yymoving = &YY_HEAD(yyg->yycurrent);
        if (yymoving->yytop == YY_NONE) {
            yyg->yycurrent = yymoving->yyparent;
            continue;
        }
        if (!yymoving->yychoice) {
            const int yystate = YY_STATE(yymoving->yytop);
            if (!yyg->yyawaits_token)
                YYDPRINTF((stderr, "Stack %ld Entering state %d\n", YY_CAST(long, yyg->yycurrent), yystate));
            yyaction = yyrow_start[yystate];
            if (yyaction > 0) {
                const int yytoken = YYTRANSLATE(yyg->yyahead.yycode);
                yymoving->yyhas_looked = 1;
                yyg->yyawaits_token = yyg->yyahead.yycode == @{empty_token};
                if (yyg->yyawaits_token)
                    return YY_NEEDS_TOKEN;
                YY_IF_TRACING(yytrace_lookahead(yytoken, YY_AHEAD));
                yyaction = yytoken == 1 ? 0 : yyaction_of(yystate, yytoken);
            }
            if (yyaction < -YYNRULES)
                yymoving->yychoice = -yyaction - YYNRULES;
        }
        if (yymoving->yychoice && !yynext_choice(yyg, &yyaction))
            return YY_NO_ROOM;

        yymoving = &YY_HEAD(yyg->yycurrent);
        if (yyaction > 0) {
            yyg->yycurrent = yymoving->yyparent;
        } else if (yyaction >= -1) {
            YY_TRACE_STACK("Stack %ld dies.\n", yyg->yycurrent);
            yyend_current(yyg);
        } else if (yyis_predicate[-yyaction]) {
            yyprepare_action(yyg, -yyaction, yymoving->yytop);
            yymoving->yytop = yynode_below(yyg, yymoving->yytop, yyr2[-yyaction]);
            return YY_NEEDS_ACTION;
        } else if (!yydefer(yyg, -yyaction)) {
            return YY_NO_ROOM;
        }
    }
    return YY_DONE;
}

static void yyremove_dead(yygraph *yyg)
{
    yyhead_id yykept = 0;
    yyhead_id yyi;
    for (yyi = 0; yyi < yyg->yyheads.yysize; ++yyi) {
        if (YY_HEAD(yyi).yytop == YY_NONE) {
            if (yykept == yyi)
                YY_TRACE_TEXT("Removing dead stacks.\n");
            continue;
        }
        if (yykept != yyi) {
            YY_TRACE_STACK("Rename stack %ld", yyi);
            YY_TRACE_STACK(" -> %ld.\n", yykept);
        }
        YY_HEAD(yykept++) = YY_HEAD(yyi);
    }
    yyg->yyheads.yysize = yykept;
    if (yykept == 0)
        YY_HEAD(0).yytop = yyg->yylast_dead;
}

/* Shifts the lookahead onto every stack that is alive. If none is, the last to die is the one to report the error. */
static yyrequest yyshift_stacks(yygraph *yyg@{formals})
{
    const int yytoken = YYTRANSLATE(yyg->yyahead.yycode);
    yyhead_id yyi;
    @{use_parameters}
    yyremove_dead(yyg);
    if (yyg->yyheads.yysize == 0) {
        YY_TRACE_TEXT("Restoring last deleted stack as stack #0.\n");
        return YY_ALL_DIED;
    }
    ++yyg->yyshifted;
    for (yyi = 0; yyi < yyg->yyheads.yysize; ++yyi) {
        const int yytarget = yymain_action(YY_STATE(YY_HEAD(yyi).yytop), yytoken);
        yynode_id yynode;
        /* A predicate has changed the lookahead since this stack chose to shift. */
        if (yytarget <= 0)
            return YY_ALL_DIED;
        yynode = yynode_add(yyg, YY_HEAD(yyi).yytop, yytarget);
        if (yynode == YY_NONE)
            return YY_NO_ROOM;
        YY_VALUE(yynode) = yyg->yyahead.yyvalue;
        YY_LINK(yynode).yyhas_value = 1;
        YY_HEAD(yyi).yytop = yynode;
        YY_HEAD(yyi).yyhas_looked = 0;
        yyg->yyahead.yycode = @{empty_token};
        YY_TRACE_STACK("On stack %ld, ", yyi);
        YY_IF_TRACING(yytrace_symbol("shifting", yytoken, YY_AHEAD));
        YYDPRINTF((stderr, "Stack %ld now in state %d\n", YY_CAST(long, yyi), yytarget));
    }
    yybegin_round(yyg);
    return YY_DONE;
}
