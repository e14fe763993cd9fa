/* By rule: whether its whole action is ECHO. */
static const unsigned char yy_only_echoes[YY_NUM_RULES + 1] = {
    @{only_echoes}
};

/* Lengthens a token that is about to be echoed by those after it that would be, so that one fwrite serves them all. */
static YY_NOINLINE void yy_join_echoes(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
    char *yy_begin = yy_b->yy_cursor;
    const char *const yy_end = yy_b->yy_limit;
    const yy_dfa_state *const yy_starts = yy_start_state + 2 * YY_START;
    if (!YY_ECHO_IS_HARMLESS || YY_HAS_HOOKS) return;
    *yy_begin = yy_b->yy_held;
    for (;;) {
@if anchors
        unsigned yy_state = YY_STEP(yy_starts[yy_begin[-1] == '\n'], *yy_begin);
@else
        unsigned yy_state = YY_STEP(yy_starts[0], *yy_begin);
@end
        unsigned yy_rule = yy_accept[yy_state];
        char *yy_place = yy_begin + 1, *yy_matched = yy_place;
        while (yy_place < yy_end && (yy_state = YY_STEP(yy_state, *yy_place)) < YY_FIRST_MARKED) {
            ++yy_place;
            if (!yy_accept[yy_state]) continue;
            yy_rule = yy_accept[yy_state];
            yy_matched = yy_place;
        }
        if (yy_place >= yy_end || !yy_only_echoes[yy_rule] || yy_place - yy_matched > YY_SHORT_FAILURE) break;
        yy_begin = yy_matched;
    }
@if lineno
    yy_add_lines(yy_newlines(yy_b->yy_cursor, yy_begin));
@end
@if anchors
    yy_b->yy_at_bol = yy_begin[-1] == '\n';
@end
    yy_set_token(yy_b, yy_b->yy_token, yy_begin@{last_arg});
}

