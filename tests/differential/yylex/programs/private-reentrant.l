/* flex's private names in a reentrant scanner, where they follow yyg->. */
%option noyywrap stack reentrant
%x LOUD
%%
[a-z]+      { const char *const base = YY_CURRENT_BUFFER->yy_ch_buf;
              printf("%d-%d of %d, before '%c'\n", (int) (yy_bp - base), (int) (yyg->yy_c_buf_p - base),
                     yyg->yy_n_chars, yyg->yy_hold_char); }
"("         { yy_push_state(LOUD, yyscanner); printf("%d %d %d\n", yyg->yy_start, yyg->yy_start_stack_ptr, yyg->yy_init); }
<LOUD>")"   yyg->yy_start = 1;
<LOUD>.     printf("loud %s\n", yytext);
#           { *yyg->yy_c_buf_p = yyg->yy_hold_char; yyg->yy_hold_char = *++yyg->yy_c_buf_p; }
" "         ;
%%
int main(void) {
    yyscan_t scanner;
    yylex_init(&scanner);
    yy_scan_string("one (ab) #two ", scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
}
