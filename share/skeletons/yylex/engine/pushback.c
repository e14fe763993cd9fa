/* ---- yyless, unput and input ---- */

@{private}void @{class}yy_give_back(int yy_length@{last_param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_current_buffer(@{arg});
@if array
    long yy_keep = yy_length + (long) yy_my.yy_kept - (long) yy_my.yy_kept_in_array;
@else
    long yy_keep = yy_length;
@end
    char *yy_end;
    if (yy_keep < 0) yy_keep = 0;
    yy_end = yy_keep < yy_b->yy_end - yy_b->yy_token ? yy_b->yy_token + yy_keep : yy_b->yy_end;
    *yy_b->yy_cursor = yy_b->yy_held;
    yy_advance_failures(yy_b, yy_end);
@if lineno
    yylineno -= yy_newlines(yy_end, yy_b->yy_cursor);
@end
@if array
    if (yy_length >= 0 && yy_length < yyleng) yytext[yyleng = yy_length] = '\0';
    yy_b->yy_cursor = yy_end;
    yy_b->yy_held = *yy_end;
@else
    yy_set_token(yy_b, yy_b->yy_token, yy_end@{last_arg});
@end
}

@if has_unput
@if not cpp
#ifndef YY_NO_UNPUT
@end
@{optional}void @{class}yyunput(int yy_byte, char *yy_text@{last_param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_current_buffer(@{arg});
    (void) yy_text;
    *yy_b->yy_cursor = yy_b->yy_held;
    if (yy_b->yy_cursor == yy_b->yy_ch_buf)
        yy_move_text(yy_b, (size_t) (yy_b->yy_end - yy_b->yy_cursor) / 2 + 16@{last_arg});
    *--yy_b->yy_cursor = yy_b->yy_held = (char) yy_byte;
@if lineno
    if (yy_byte == '\n') --yylineno;
@end
}
@if not cpp
#endif
@end

@end
@if has_input
@if cpp
int yyFlexLexer::yyinput() {
@else
#ifndef YY_NO_INPUT
#ifdef __cplusplus
static YY_UNUSED YY_INLINE int yyinput(@{param}) {
#else
static YY_UNUSED YY_INLINE int input(@{param}) {
#endif
@end
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
    char *yy_place;
    int yy_byte;
@if names_engine
    yy_b = yy_current_buffer(@{arg});
@end
    while (!yy_b || yy_b->yy_cursor >= yy_b->yy_end || yy_b->yy_failure_count > 0) {
        yy_b = yy_current_buffer(@{arg});
        *yy_b->yy_cursor = yy_b->yy_held;
        if (yy_b->yy_cursor < yy_b->yy_end) {
            yy_advance_failures(yy_b, yy_b->yy_cursor + 1);
            break;
        }
        if (!yy_refill(@{arg}) && !yy_has_another_input(@{arg})) return 0;
        yy_b = yy_my.yy_buffer;
    }
    yy_place = yy_b->yy_cursor;
    yy_byte = (unsigned char) yy_b->yy_held;
    yy_b->yy_cursor = yy_place + 1;
    yy_b->yy_held = yy_place[1];
    *yy_place = '\0'; /* so that yytext still ends where it did */
@if anchors
    yy_b->yy_at_bol = yy_byte == '\n';
@end
@if lineno
    yy_add_lines(yy_byte == '\n');
@end
    return yy_byte;
}
@if not cpp
#endif
@end

@end
