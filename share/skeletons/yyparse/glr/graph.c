/* Generalised LR parsing, after Tomita, "Efficient Parsing for Natural Language".

   Until it meets a conflict this is the usual parser. There the stack splits, once for each choice, and the stacks
   read the input in step. A stack that meets an error dies. Two that reduce the same input to the same symbol, above
   the same node, become one. Meanwhile no action runs: a node only lists its derivations. When one stack is left, the
   actions of its derivations run, and the usual parser goes on.

   A node is a place in the arrays of the stack. Those up to yybase were there before the split, each on the one
   before it. Each later one has a link, which says what it stands on. */

#ifndef YYMAXSTACKS
# define YYMAXSTACKS 10000
#endif
#ifndef YYMAXSPLIT
# define YYMAXSPLIT 10000000
#endif

/* An action number below -YYNRULES is a conflict, and gives a place here. From there on stand the reductions that
   each get a new stack, then 0, then the action that the old stack takes. */
static const @{conflict_type} yyconflicts[] = {
    @{conflict}
};

/* By rule: its %dprec, the number of its %merge function, and whether its action is a predicate. 0 is for none. */
static const @{rank_type} yyranks[] = {
    @{rank}
};
static const @{merger_type} yymergers[] = {
    @{merger}
};
static const @{predicate_type} yyis_predicate[] = {
    @{predicate}
};

/* The most symbols that an action can see: those of its rule, and those before it. */
enum { YY_REACH = @{reach} };

typedef ptrdiff_t yynode_id;
typedef ptrdiff_t yyderivation_id;
typedef ptrdiff_t yyhead_id;
enum { YY_NONE = -1 };

/* What the functions on the split stack ask of yyparse. */
typedef enum { YY_DONE, YY_NEEDS_TOKEN, YY_NEEDS_ACTION, YY_ALL_DIED, YY_AMBIGUOUS, YY_NO_ROOM } yyrequest;

typedef struct {
    int yycode;
    yyvalue_t yyvalue;
@if locations
    yylocation_t yylocation;
@end
} yylookahead;

typedef struct {
    yynode_id yybelow;
    yyderivation_id yyderivations; /* the newest */
    ptrdiff_t yyend;               /* how many tokens had been shifted when it was made */
    char yyhas_value;
    char yyhas_location;
    char yyis_open; /* a walk is inside its derivation, so to meet it again is to go round a cycle */
} yylink;

/* A reduction whose action is put off. */
typedef struct {
    int yyrule;
    yynode_id yylast; /* of the right side */
    yyderivation_id yyolder;
    yylookahead yyahead; /* as the action would have seen it */
} yyderivation;

/* One of the stacks. */
typedef struct {
    yynode_id yytop;    /* YY_NONE once it is dead */
    yyhead_id yyparent; /* the stack that split this one off, and waits for it */
    int yychoice;       /* while it is at a conflict, its place in yyconflicts */
    int yyhas_looked;   /* at the lookahead */
} yyhead;

/* A step of a walk through the derivations. They can be as deep as the input is long, so nothing recurses. */
typedef struct {
    yynode_id yynode;
    yyderivation_id yyderivation; /* YY_NONE until the step is begun */
    int yycount;                  /* how many of its parts are done */
    int yymerges;
} yystep;

/* Defines an array that grows, and Name_add, which gives a new last item, or null if there is no room. */
#define YY_VECTOR(Name, Type, Most) \
    typedef struct { \
        Type *yyat; \
        ptrdiff_t yysize; \
        ptrdiff_t yycapacity; \
    } Name; \
    static Type *Name##_add(Name *yyv) \
    { \
        if (yyv->yysize >= (Most)) \
            return YY_NULLPTR; \
        if (yyv->yysize == yyv->yycapacity) { \
            Type *const yylarger = YY_NEW(Type, 2 * yyv->yysize + 16); \
            ptrdiff_t yyi; \
            if (!yylarger) \
                return YY_NULLPTR; \
            for (yyi = 0; yyi < yyv->yysize; ++yyi) \
                yylarger[yyi] = yyv->yyat[yyi]; \
            YY_VECTOR_DELETE(*yyv); \
            yyv->yyat = yylarger; \
            yyv->yycapacity = 2 * yyv->yysize + 16; \
        } \
        return &yyv->yyat[yyv->yysize++]; \
    }
#define YY_VECTOR_START(Vector) do { (Vector).yyat = YY_NULLPTR; (Vector).yysize = (Vector).yycapacity = 0; } while (0)
#define YY_VECTOR_DELETE(Vector) do { if ((Vector).yyat) YY_DELETE((Vector).yyat); } while (0)

YY_VECTOR(yylink_vector, yylink, YYMAXSPLIT)
YY_VECTOR(yyderivation_vector, yyderivation, YYMAXSPLIT)
YY_VECTOR(yyhead_vector, yyhead, YYMAXSTACKS)
YY_VECTOR(yystep_vector, yystep, YYMAXSPLIT)
#if @{API}DEBUG
YY_VECTOR(yyend_vector, ptrdiff_t, YYMAXDEPTH)
#endif

typedef struct yygraph {
    yystack_t *yystack;
    yynode_id yybase;
    yylink_vector yylinks;
    yyderivation_vector yyderivations;
    yyhead_vector yyheads;
    yystep_vector yysteps;
#if @{API}DEBUG
    yyend_vector yyends; /* by node: as yyend, but also for those without a link, to report an ambiguity */
#endif
    ptrdiff_t yyshifted; /* tokens */
    yylookahead yyahead;

    yynode_id yyfirst_new; /* the first node made since the last shift */
    yynode_id yylast_dead; /* the top of the stack that died last */
    yyhead_id yycurrent;   /* the stack that is moving */
    yyhead_id yynext;      /* the next to have its turn */
    int yyawaits_token;

    /* The action that is asked for, and a copy of what it can see, with a place to spare for $$. */
    int yyrule;
    int yystates[YY_REACH + 1];
    yyvalue_t yyvalues[YY_REACH + 1];
@if locations
    yylocation_t yylocations[YY_REACH + 1];
@end
#ifdef __cplusplus
    /* For an action that throws or returns. */
    ~yygraph();
#endif
} yygraph;

#define YY_LINK(Node) (yyg->yylinks.yyat[(Node) - yyg->yybase - 1])
#define YY_DERIVATION(Id) (yyg->yyderivations.yyat[Id])
#define YY_HEAD(Id) (yyg->yyheads.yyat[Id])
#define YY_LAST_STEP (yyg->yysteps.yyat[yyg->yysteps.yysize - 1])
#define YY_STATE(Node) (yyg->yystack->yyin_use.yystates[Node])
#define YY_NAME(Node) yysymbol_name(YY_CAST(yysymbol_kind_t, yystos[YY_STATE(Node)]))
#define YY_VALUE(Node) (yyg->yystack->yyin_use.yyvalues[Node])
@if locations
#define YY_LOCATION(Node) (yyg->yystack->yyin_use.yylocations[Node])
/* What the functions on symbols are told of a node, and of the lookahead. */
#define YY_NODE(Node) &YY_VALUE(Node), &YY_LOCATION(Node)@{arguments}
#define YY_AHEAD &yyg->yyahead.yyvalue, &yyg->yyahead.yylocation@{arguments}
@else
/* What the functions on symbols are told of a node, and of the lookahead. */
#define YY_NODE(Node) &YY_VALUE(Node)@{arguments}
#define YY_AHEAD &yyg->yyahead.yyvalue@{arguments}
@end

static void yygraph_start(yygraph *yyg, yystack_t *yystack)
{
    yyg->yystack = yystack;
    yyg->yyshifted = 0;
    YY_VECTOR_START(yyg->yylinks);
    YY_VECTOR_START(yyg->yyderivations);
    YY_VECTOR_START(yyg->yyheads);
    YY_VECTOR_START(yyg->yysteps);
#if @{API}DEBUG
    YY_VECTOR_START(yyg->yyends);
#endif
}

static void yygraph_release(yygraph *yyg)
{
    YY_VECTOR_DELETE(yyg->yylinks);
    YY_VECTOR_DELETE(yyg->yyderivations);
    YY_VECTOR_DELETE(yyg->yyheads);
    YY_VECTOR_DELETE(yyg->yysteps);
#if @{API}DEBUG
    YY_VECTOR_DELETE(yyg->yyends);
#endif
    yygraph_start(yyg, yyg->yystack);
}

#ifdef __cplusplus
inline yygraph::~yygraph()
{
    yygraph_release(this);
}
#endif

static yynode_id yynode_below(const yygraph *yyg, yynode_id yynode, int yydepth)
{
    for (; yydepth > 0 && yynode > yyg->yybase; --yydepth)
        yynode = YY_LINK(yynode).yybelow;
    return yynode - yydepth;
}

static int yynode_has_value(const yygraph *yyg, yynode_id yynode)
{
    return yynode <= yyg->yybase || YY_LINK(yynode).yyhas_value;
}

#if @{API}DEBUG
/* Notes that a place of the stack ends at the last token shifted. Gives 0 if there is no room. */
static int yynote_end(yygraph *yyg, yynode_id yynode)
{
    while (yyg->yyends.yysize <= yynode)
        if (!yyend_vector_add(&yyg->yyends))
            return 0;
    yyg->yyends.yyat[yynode] = yyg->yyshifted;
    return 1;
}
#endif

/* Gives the new node, which has no value yet, or YY_NONE if there is no room. */
static yynode_id yynode_add(yygraph *yyg, yynode_id yybelow, int yystate)
{
    static yyvalue_t yynone;
    const yynode_id yynode = yyg->yybase + 1 + yyg->yylinks.yysize;
    yylink *yynew;
    /* The usual parser needs one place to spare. */
    if (yynode + 1 >= yyg->yystack->yycapacity && !yystack_grow(yyg->yystack))
        return YY_NONE;
#if @{API}DEBUG
    if (!yynote_end(yyg, yynode))
        return YY_NONE;
#endif
    yynew = yylink_vector_add(&yyg->yylinks);
    if (!yynew)
        return YY_NONE;
    yynew->yybelow = yybelow;
    yynew->yyderivations = YY_NONE;
    yynew->yyend = yyg->yyshifted;
    yynew->yyhas_value = yynew->yyhas_location = yynew->yyis_open = 0;
    YY_STATE(yynode) = yystate;
    YY_VALUE(yynode) = yynone;
@if locations
    YY_LOCATION(yynode) = yyg->yyahead.yylocation;
@end
    return yynode;
}

/* Copies out what the action of a rule can see. */
static void yyprepare_action(yygraph *yyg, int yyrule, yynode_id yynode)
{
    int yyi;
    yyg->yyrule = yyrule;
    for (yyi = YY_REACH - 1; yyi >= 0 && yynode >= 0; --yyi) {
        yyg->yystates[yyi] = YY_STATE(yynode);
        if (yynode > 0)
            yyg->yyvalues[yyi] = YY_VALUE(yynode);
@if locations
        yyg->yylocations[yyi] = YY_LOCATION(yynode);
@end
        yynode = yynode_below(yyg, yynode, 1);
    }
}

/* Where that action leaves $$. */
#define YY_RESULT (YY_REACH - yyr2[yyg->yyrule])

static void yytake_result(yygraph *yyg, yynode_id yynode)
{
    YY_VALUE(yynode) = yyg->yyvalues[YY_RESULT];
@if locations
    YY_LOCATION(yynode) = yyg->yylocations[YY_RESULT];
@end
}
