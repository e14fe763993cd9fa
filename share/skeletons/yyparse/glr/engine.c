@include yyparse/glr/graph.c

@include yyparse/glr/explore.c

@include yyparse/glr/resolve.c

/* What yyparse uses while the stack is split. */

enum { YY_JOINED, YY_EXPLORING, YY_RESOLVING, YY_IN_PREDICATE, YY_IN_DEFERRED };

@if locations
#define YY_SAVE_LOOKAHEAD(To) do { (To).yycode = yychar; (To).yyvalue = yylval; (To).yylocation = yylloc; } while (0)
#define YY_LOAD_LOOKAHEAD(From) \
    do { yychar = (From).yycode; yylval = (From).yyvalue; yylloc = (From).yylocation; } while (0)
@else
#define YY_SAVE_LOOKAHEAD(To) do { (To).yycode = yychar; (To).yyvalue = yylval; } while (0)
#define YY_LOAD_LOOKAHEAD(From) do { yychar = (From).yycode; yylval = (From).yyvalue; } while (0)
@end

@if glr_class
#if YY_EXCEPTIONS
# define YY_LEX() \
    try { \
        yychar = yylex(@{lex_arguments}); \
    } catch (const yyparser_t::syntax_error &yyexception) { \
@if locations
        yylloc = yyexception.location; \
@end
        yyparser.error(yyexception); \
        yychar = @{error_token}; \
    }
#else
# define YY_LEX() yychar = yylex(@{lex_arguments})
#endif
@else
#define YY_LEX() yychar = yylex(@{lex_arguments})
@end

#define YY_READ() \
    do { \
        YY_TRACE_TEXT("Reading a token\n"); \
        YY_LEX(); \
        if (yychar < 0) \
            yychar = 0; \
    } while (0)

/* Hands the first stack back to the usual parser. */
#define YY_JOIN(Title) \
    do { \
        YY_ATTACH(yyend_split(yyg, Title@{arguments})); \
        yystate = *yyssp; \
        yylen = 0; \
        yyphase = YY_JOINED; \
    } while (0)

/* Leaves the actions that are still put off, because of YYERROR or because the parse ends. */
#define YY_ABANDON() \
    do { \
        if (yyphase == YY_IN_DEFERRED) \
            YY_LOAD_LOOKAHEAD(yyg->yyahead); \
        yyabandon_steps(yyg, yyphase == YY_IN_DEFERRED@{arguments}); \
    } while (0)

#if @{API}DEBUG
# define YY_NOTE_END() do { if (!yynote_end(yyg, yyssp - yyss)) YYNOMEM; } while (0)
#else
# define YY_NOTE_END() ((void) 0)
#endif
