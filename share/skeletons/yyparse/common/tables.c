/* The tables.

   A state's action on a terminal is a number: N > 0 shifts and enters state N, 0 is a syntax error, and N < 0 reduces
   by rule -N - 1. Wherever a table or yyn holds a rule, it holds its number plus one, since rule 0 accepts. */

/* By state: where its row starts in yyactions. A state that reads no token has its one action, N <= 0, instead. */
static const @{row_type} yyrow_start[] = {
    @{row}
};

/* By state: its action on every terminal that it does not expect. */
YY_ATTRIBUTE_UNUSED static const @{otherwise_type} yyotherwise[] = {
    @{otherwise}
};

@if checked
/* The rows, laid into each other's gaps. */
@else
/* The rows, each with a place for every terminal. */
@end
static const @{action_type} yyactions[] = {
    @{action}
};

@if checked
/* The terminal that each place in yyactions is for. */
static const @{check_type} yycheck[] = {
    @{check}
};

#define YY_ACTION(State, Row, Token) \
    (yycheck[(Row) + (Token)] == (Token) ? yyactions[(Row) + (Token)] : yyotherwise[State])
@else
#define YY_ACTION(State, Row, Token) (yyactions[(Row) + (Token)])
@end

/* By nonterminal: where its column starts in yygotos, or minus the one state that it always leads to. */
YY_ATTRIBUTE_UNUSED static const @{column_type} yygoto_start[] = {
    @{column}
};

/* The columns, laid into each other's gaps: the state that a nonterminal leads to from each state. */
YY_ATTRIBUTE_UNUSED static const @{goto_type} yygotos[] = {
    @{goto}
};

@if chains
/* Short cuts through rules that only rename their one symbol, as `sum: product` does. Beside each place in yygotos:
   where a row starts in yychain. That row has, for each lookahead, the column at which the renaming ends. */
YY_ATTRIBUTE_UNUSED static const @{chain_row_type} yychain_row[] = {
    @{chain_row}
};
YY_ATTRIBUTE_UNUSED static const @{chain_type} yychain[] = {
    @{chain}
};

@end
/* By state: the symbol that leads to it. */
YY_ATTRIBUTE_UNUSED static const @{entry_type} yystos[] = {
    @{entry}
};

/* By rule: its left side, and the length of its right side. */
YY_ATTRIBUTE_UNUSED static const @{left_type} yyr1[] = {
    @{left}
};
YY_ATTRIBUTE_UNUSED static const @{length_type} yyr2[] = {
    @{length}
};

#if @{API}DEBUG
/* By rule: its line in the grammar. */
static const @{line_type} yyrline[] = {
    @{line}
};
#endif

@if raw_tokens
/* The terminal for what yylex returns, which here is that very number. */
#define YYTRANSLATE(Code) \
    YY_CAST(yysymbol_kind_t, YY_CAST(unsigned, Code) <= @{highest_code} ? YY_CAST(int, Code) : 2)
@else
/* By what yylex returns: the terminal. Terminal 2 stands for every code that the grammar does not have. */
static const @{translate_type} yytranslate[] = {
    @{translate}
};

@if high_codes
/* The same for codes that are too high for a table. */
static int yytranslate_high(int yycode)
{
    switch (yycode) {
    @{high_codes}
    default: return 2;
    }
}

#define YYTRANSLATE(Code) \
    YY_CAST(yysymbol_kind_t, \
            YY_CAST(unsigned, Code) <= @{highest_tabled_code} ? yytranslate[Code] : yytranslate_high(Code))
@else
#define YYTRANSLATE(Code) YY_CAST(yysymbol_kind_t, YY_CAST(unsigned, Code) <= @{highest_code} ? yytranslate[Code] : 2)
@end
@end
