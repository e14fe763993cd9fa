/* A lookahead is checked once, and again only after an event that may change the answer. */
#define YY_LAC_DISCARD(Event) \
    do { \
        if (yylac_established) \
            YY_TRACE_TEXT("LAC: initial context discarded due to " Event "\n"); \
        yylac_established = 0; \
    } while (0)

#define YY_LAC_ESTABLISH(Token) \
    do { \
        yylac_established = 1; \
        YY_TRACE_TEXT("LAC: initial context established for "); \
        YY_TRACE_TEXT(yysymbol_name(YY_CAST(yysymbol_kind_t, Token))); \
        YY_TRACE_TEXT("\n"); \
    } while (0)
