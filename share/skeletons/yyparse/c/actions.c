/* What actions may use. */

enum { YYENOMEM = -2 };

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (!!yyerrstatus)
#define YYERRCODE @{undefined_token}
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = @{empty_token})

@if glr
#define YYBACKUP(Token, Value) \
    do { \
        yyerror(@{error_arguments}YY_("syntax error: cannot back up")); \
        YYERROR; \
    } while (0)
@else
#define YYBACKUP(Token, Value) \
    do { \
        if (yychar != @{empty_token}) { \
            yyerror(@{error_arguments}YY_("syntax error: cannot back up")); \
            YYERROR; \
        } \
        yychar = (Token); \
        yylval = (Value); \
        YYPOPSTACK(yylen); \
        yylen = 0; \
        yystate = *yyssp; \
@if lac
        YY_LAC_DISCARD("YYBACKUP"); \
@end
        goto yybackup; \
    } while (0)
@end

@if locations
/* A rule's location runs from its first symbol to its last. An empty one stands at the end of the symbol before. */
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(Current, Rhs, N) \
    do { \
@if glr_class
        (Current).begin = (N) ? YYRHSLOC(Rhs, 1).begin : YYRHSLOC(Rhs, 0).end; \
        (Current).end = YYRHSLOC(Rhs, N).end; \
@else
        (Current).first_line = (N) ? YYRHSLOC(Rhs, 1).first_line : YYRHSLOC(Rhs, 0).last_line; \
        (Current).first_column = (N) ? YYRHSLOC(Rhs, 1).first_column : YYRHSLOC(Rhs, 0).last_column; \
        (Current).last_line = YYRHSLOC(Rhs, N).last_line; \
        (Current).last_column = YYRHSLOC(Rhs, N).last_column; \
@end
    } while (0)
# define YY_RENAMING_KEEPS_LOCATION
#endif
#define YYRHSLOC(Rhs, K) ((Rhs)[K])

@end
/* What stands around each action. A rule knows its own length and where it leads, so little is looked up. */

@if lac
@include yyparse/common/lac-discard.c

@end
@if glr
/* $$ starts as $1, or as zero in an empty rule. */
#define YY_BEFORE(Rule, Length) \
    (yyn = (Rule) + 1, yylen = (Length), yyval = (Length) ? yyvsp[1 - (Length)] : yyfirst_value)
@else
/* $$ starts as $1. */
#define YY_BEFORE(Rule, Length) (yyn = (Rule) + 1, yylen = (Length), yyval = yyvsp[1 - (Length)])
@end

/* Puts $$ in the place of $1. */
#define YY_AFTER(Length) \
    do { \
        yyvsp[1 - (Length)] = yyval; \
        yylen = 0; \
@if lac
        if (yychar != yychar_before) \
            YY_LAC_DISCARD("yychar change"); \
@end
    } while (0)

/* Replaces the right side by the left, enters the state Target, and goes on with Next. */
#define YY_GOTO(Length, Target, Next) \
    do { \
        YYPOPSTACK((Length) - 1); \
@if locations
        *yylsp = yyloc; \
@end
@if glr
        if (YY_SELDOM(yyphase != YY_JOINED)) \
            goto yyacted; \
        *yyssp = yystate = (Target); \
        YY_NOTE_END(); \
@else
        *yyssp = yystate = (Target); \
@end
        YY_IF_TRACING(goto yyreduced); \
        Next; \
    } while (0)

/* As a Target: the entry of a nonterminal's column for the state that the reduction uncovers. */
#define YY_COLUMN(Start) yygotos[(Start) + yyssp[-1]]

@if chains
/* The same, and on past every renaming that the lookahead calls for, unless somebody is watching. */
@if locations
#ifndef YY_RENAMING_KEEPS_LOCATION
# define YY_WATCHED 1
#elif @{API}DEBUG
@else
#if @{API}DEBUG
@end
# define YY_WATCHED yydebug
#else
# define YY_WATCHED 0
#endif
#define YY_CHAIN(Start) YY_COLUMN(YY_WATCHED ? (Start) : yychain[yychain_row[(Start) + yyssp[-1]] + yytoken])

@end
/* As a Next: for a Target that is known to reduce by this rule, whatever the lookahead. */
#define YY_REDUCE(Rule) yyn = (Rule) + 1; goto yyreduce
