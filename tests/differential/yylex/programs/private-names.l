/* flex's private names, read and written as production scanners do. */
%option noyywrap stack
%x LOUD
%{
#define YY_FATAL_ERROR(why) (puts("fatal: " why), exit(0))
#define YY_USER_INIT puts("starting")
#define OFFSET(place) (int) ((place) - YY_CURRENT_BUFFER->yy_ch_buf)
%}
%%
[a-z]+      printf("%s from %d to %d of %d, before '%c'\n", yytext, OFFSET(yy_bp), OFFSET(yy_cp), yy_n_chars, yy_hold_char);
"+"         yymore();
"("         { yy_push_state(LOUD); printf("start %d, depth %d\n", yy_start, yy_start_stack_ptr); }
<LOUD>")"   { yy_pop_state(); printf("start %d, depth %d\n", yy_start, yy_start_stack_ptr); }
<LOUD>.     printf("loud %s\n", yytext);
"["         { yy_push_state(INITIAL); yy_push_state(INITIAL); yy_start_stack_ptr = 0; }
#[0-9]      { /* passes over so many bytes */
              const int count = yytext[1] - '0';
              *yy_c_buf_p = yy_hold_char;
              yy_c_buf_p += count;
              yy_hold_char = *yy_c_buf_p; }
"~"         yy_hold_char = 'z';
"<"         { const int byte = input(); printf("took %c, at %d\n", byte, OFFSET(yy_c_buf_p)); unput('q'); }
"$"         { /* ends the text one byte on */
              YY_CURRENT_BUFFER->yy_n_chars = yy_n_chars = OFFSET(yy_c_buf_p) + 1;
              yy_c_buf_p[1] = yy_c_buf_p[2] = YY_END_OF_BUFFER_CHAR; }
":"         return 1;
" "         ;
%%
/* As a linker does: the struct is not zeroed, and the text begins after a newline. */
static YY_BUFFER_STATE made_by_hand(const char *text) {
    const int size = (int) strlen(text);
    YY_BUFFER_STATE buffer = (YY_BUFFER_STATE) memset(malloc(sizeof *buffer), 0x5A, sizeof *buffer);
    buffer->yy_ch_buf = (char *) calloc((size_t) size + 3, 1);
    buffer->yy_ch_buf[0] = '\n';
    strcpy(buffer->yy_ch_buf + 1, text);
    buffer->yy_buf_pos = buffer->yy_ch_buf + 1;
    buffer->yy_buf_size = strlen(text);
    buffer->yy_n_chars = size + 1;
    buffer->yy_input_file = NULL;
    buffer->yy_is_our_buffer = buffer->yy_at_bol = 1;
    buffer->yy_is_interactive = buffer->yy_fill_buffer = 0;
    buffer->yy_buffer_status = YY_BUFFER_NEW;
    return buffer;
}

int main(void) {
    YY_BUFFER_STATE first, second;
    int saved;
    printf("before: %d %d %d %d\n", yy_start, yy_init, yy_n_chars, yy_c_buf_p == NULL);
    first = yy_scan_string("one +two (ab) #4gone kept ~bc <de [ head:tail more $xy lost");
    yylex();
    printf("unread: %c%.*s\n", yy_hold_char, yy_n_chars - OFFSET(yy_c_buf_p) - 1, yy_c_buf_p + 1);

    saved = yy_start;
    BEGIN LOUD;
    yy_init = 0;
    second = made_by_hand("hi");
    yy_switch_to_buffer(second);
    printf("saved at %d; %d bytes\n", (int) (first->yy_buf_pos - first->yy_ch_buf), yy_n_chars);
    yylex();
    yy_start = saved;
    first->yy_buf_pos += 2;
    yy_switch_to_buffer(first);
    yylex();
    yy_delete_buffer(second);
    yy_delete_buffer(made_by_hand("never used"));
    yy_pop_state();
    return 1;
}
