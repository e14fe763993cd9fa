/* The stack. It starts in a local variable, and moves to the heap if it outgrows that. */

#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 100000000
#endif

#if defined __cplusplus && !(defined YYMALLOC && defined @{API}STYPE_IS_TRIVIAL)
/* A value may be of a class, which needs its constructor and destructor. */
# define YY_NEW(Type, Count) new Type[YY_CAST(size_t, Count)]
# define YY_DELETE(Array) delete[] (Array)
#else
/* <stdlib.h> would take names such as div and abs from the user. */
# ifndef YYMALLOC
#  define YYMALLOC malloc
#  if !defined malloc && !defined EXIT_SUCCESS
void *malloc(size_t);
#  endif
# endif
# ifndef YYFREE
#  define YYFREE free
#  if !defined free && !defined EXIT_SUCCESS && !defined __cplusplus
void free(void *);
#  endif
# endif
# define YY_NEW(Type, Count) \
    (YY_CAST(size_t, Count) > YY_CAST(size_t, -1) / sizeof(Type) \
         ? YY_NULLPTR \
         : YY_CAST(Type *, YYMALLOC(YY_CAST(size_t, Count) * sizeof(Type))))
# define YY_DELETE(Array) YYFREE(Array)
#endif
#ifdef __cplusplus
# include <stdlib.h>
#endif

typedef YYSTYPE yyvalue_t;
@if locations
typedef YYLTYPE yylocation_t;
@end

/* The states, and beside each the symbol that led to it. */
typedef struct yyarrays {
    int *yystates;
    yyvalue_t *yyvalues;
@if locations
    yylocation_t *yylocations;
@end
} yyarrays;

static void yyarrays_delete(yyarrays *yyold)
{
    if (yyold->yystates)
        YY_DELETE(yyold->yystates);
    if (yyold->yyvalues)
        YY_DELETE(yyold->yyvalues);
@if locations
    if (yyold->yylocations)
        YY_DELETE(yyold->yylocations);
@end
}

typedef struct yystack_t {
    yyarrays yyin_use;
    ptrdiff_t yycapacity;
    int yyfirst_states[YYINITDEPTH];
    yyvalue_t yyfirst_values[YYINITDEPTH];
@if locations
    yylocation_t yyfirst_locations[YYINITDEPTH];
@end
#ifdef __cplusplus
    /* For an action that throws or returns. */
    ~yystack_t()
    {
        if (yycapacity > YYINITDEPTH)
            yyarrays_delete(&yyin_use);
    }
#endif
} yystack_t;

static void yystack_start(yystack_t *yystack)
{
    yystack->yyin_use.yystates = yystack->yyfirst_states;
    yystack->yyin_use.yyvalues = yystack->yyfirst_values;
@if locations
    yystack->yyin_use.yylocations = yystack->yyfirst_locations;
@end
    yystack->yycapacity = YYINITDEPTH;
    yystack->yyfirst_states[0] = 0;
}

static void yystack_release(yystack_t *yystack)
{
    if (yystack->yycapacity > YYINITDEPTH)
        yyarrays_delete(&yystack->yyin_use);
    yystack_start(yystack);
}

/* Doubles a full stack. Gives 0 if it cannot. */
static int yystack_grow(yystack_t *yystack)
{
    static yyarrays yynone;
    const ptrdiff_t yymost = YY_CAST(ptrdiff_t, YYMAXDEPTH);
    const ptrdiff_t yycount = yystack->yycapacity;
    const ptrdiff_t yycapacity = yycount > yymost / 2 ? yymost : 2 * yycount;
    yyarrays yylarger = yynone;
    ptrdiff_t yyi;
    if (yycapacity <= yycount)
        return 0;
#ifdef __cpp_exceptions
    try
#endif
    {
        yylarger.yystates = YY_NEW(int, yycapacity);
@if locations
        yylarger.yylocations = YY_NEW(yylocation_t, yycapacity);
@end
        yylarger.yyvalues = YY_NEW(yyvalue_t, yycapacity);
    }
#ifdef __cpp_exceptions
    catch (...) {
        /* An array is missing, which is seen below. */
    }
#endif
@if locations
    if (!yylarger.yystates || !yylarger.yyvalues || !yylarger.yylocations) {
@else
    if (!yylarger.yystates || !yylarger.yyvalues) {
@end
        yyarrays_delete(&yylarger);
        return 0;
    }
    for (yyi = 0; yyi < yycount; ++yyi) {
        yylarger.yystates[yyi] = yystack->yyin_use.yystates[yyi];
        yylarger.yyvalues[yyi] = yystack->yyin_use.yyvalues[yyi];
@if locations
        yylarger.yylocations[yyi] = yystack->yyin_use.yylocations[yyi];
@end
    }
    yystack_release(yystack);
    yystack->yyin_use = yylarger;
    yystack->yycapacity = yycapacity;
    return 1;
}

/* Points the parser at entry number Top of the stack. */
#define YY_ATTACH(Top) \
    do { \
        const ptrdiff_t yytop = (Top); \
        yyss = yystack->yyin_use.yystates; \
        yyss_last = yyss + yystack->yycapacity - 1; \
        yyssp = yyss + yytop; \
        yyvsp = yystack->yyin_use.yyvalues + yytop; \
@if locations
        yylsp = yystack->yyin_use.yylocations + yytop; \
@end
    } while (0)

@if locations
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count), yylsp -= (Count))
@else
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count))
@end
