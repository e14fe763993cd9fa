/* ---- Matching ---- */

/* By rule: whether its action does no more than count or echo, and so cannot write to the buffer. */
static const unsigned char yy_is_harmless[YY_NUM_RULES + 1] = {
    @{harmless}
};

/* Whether no byte could make the token longer, so that it need not wait for one to be typed. */
static int yy_is_final(unsigned yy_state) {
    int yy_class;
    for (yy_class = 0; yy_class < YY_CLASS_COUNT; ++yy_class)
        if (YY_STEP_BY_CLASS(yy_state, yy_class) < YY_FIRST_MARKED) return 0;
    return 1;
}

/* Steps on from `yy_place` as far as the token can go, or to the end of the buffer, and gives where it stopped. */
static char *yy_run(YY_BUFFER_STATE yy_b, char *yy_place, unsigned *yy_state) {
    const char *const yy_end = yy_b->yy_end;
    unsigned yy_at = *yy_state, yy_to;
    yy_b->yy_reach_met = 0;
    while (yy_b->yy_failure_count > 0 && yy_place < yy_end && (yy_to = YY_STEP(yy_at, *yy_place)) < YY_FIRST_MARKED) {
        size_t yy_reach = 0;
        yy_at = yy_to;
        if (yy_place >= yy_b->yy_failures_at)
            yy_reach = yy_step_runs(YY_FAILURES(yy_b) + YY_MOST_FAILURES, yy_b->yy_failure_count, *yy_place, yy_at);
        ++yy_place;
        if (yy_reach > (size_t) (yy_place - yy_b->yy_failures_at) && yy_confirm_failures(yy_b, yy_reach)) {
            yy_b->yy_reach_met = yy_reach;
            *yy_state = yy_at;
            return yy_place;
        }
    }
    for (; yy_place < yy_end && (yy_to = YY_STEP(yy_at, *yy_place)) < YY_FIRST_MARKED; ++yy_place) yy_at = yy_to;
    *yy_state = yy_at;
    return yy_place;
}

/* Runs the automaton from the cursor until it can go no further, reading as needed. Gives the number of bytes. */
@{private}size_t @{class}yy_run_to_end(YY_BUFFER_STATE yy_b, unsigned *yy_state@{last_param}) {
    @{enter}
    size_t yy_length = 1;
    *yy_state = YY_STEP(*yy_state, *yy_b->yy_cursor);
    if (yy_b->yy_failure_count > 0) {
        struct yy_failure *const yy_copy = YY_FAILURES(yy_b) + YY_MOST_FAILURES;
        memcpy(yy_copy, YY_FAILURES(yy_b), (size_t) yy_b->yy_failure_count * sizeof *yy_copy);
        if (yy_b->yy_failures_at == yy_b->yy_cursor) yy_step_runs(yy_copy, yy_b->yy_failure_count, *yy_b->yy_cursor, 0);
    }
    for (;;) {
        const char *yy_stop = yy_run(yy_b, yy_b->yy_cursor + yy_length, yy_state);
        yy_length = (size_t) (yy_stop - yy_b->yy_cursor);
        if (yy_stop < yy_b->yy_end || yy_is_final(*yy_state)) return yy_length;
@if debug
        if (yy_flex_debug) fputs("--(end of buffer or a NUL)\n", stderr);
@end
        if (!yy_refill(@{arg})) return yy_length;
    }
}

/* The automaton ran over `yy_length` bytes to a state that matches no rule. Finds the last one on the way that did;
 * the default rule sees to it that there is one. Gives the length of that match. */
@{private}size_t @{class}yy_back_up(unsigned yy_begin, unsigned *yy_state, size_t yy_length@{last_param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
    const unsigned yy_last = *yy_state;
    size_t yy_place, yy_matched = 0, yy_visits = 0;
    for (yy_place = 0; yy_place < yy_length; ++yy_place) {
        yy_begin = YY_STEP(yy_begin, yy_b->yy_cursor[yy_place]);
        yy_visits += yy_begin == yy_last;
        if (yy_accept[yy_begin]) {
            *yy_state = yy_begin;
            yy_matched = yy_place + 1;
        }
    }
@if names_engine
    yy_length = yy_matched; /* Nothing is remembered, since the program can move the cursor unseen. */
@end
    /* Only a run that went round a loop can be of any length, and so be worth remembering. */
    if (yy_length - yy_matched > (yy_visits > 1 ? YY_SHORT_FAILURE : YY_STATE_COUNT)) {
        char *const yy_from = yy_b->yy_cursor + yy_matched;
        char *yy_stop = yy_b->yy_cursor + yy_length;
        if (yy_b->yy_reach_met > 0)
            yy_stop = yy_b->yy_failures_at + yy_b->yy_reach_met;
        else if (yy_stop < yy_b->yy_end)
            ++yy_stop; /* the byte that it could not take */
        yy_reserve(&yy_b->yy_failures, 2 * YY_MOST_FAILURES * sizeof(struct yy_failure)@{last_arg});
        yy_reserve(&yy_b->yy_failed_text, (size_t) (yy_stop - yy_from)@{last_arg});
        yy_add_failure(yy_b, *yy_state, yy_from, yy_stop);
    }
    return yy_matched;
}

/* Starts a token at the cursor, or goes on with the last after yymore. Gives whether the buffer has any text for it. */
@{inline}int @{class}yy_start_token(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
@if more
    if (!yy_my.yy_wants_more || yy_b->yy_token > yy_b->yy_cursor) yy_b->yy_token = yy_b->yy_cursor;
@if array
    yy_my.yy_kept_in_array = yy_my.yy_wants_more ? strlen(yytext) : 0;
@else
    /* An action may have moved yytext on, to drop an opening quote. */
    if (yy_my.yy_wants_more && yytext > yy_b->yy_token && yytext <= yy_b->yy_cursor) yy_b->yy_token = yytext;
@end
    yy_my.yy_kept = (size_t) (yy_b->yy_cursor - yy_b->yy_token);
    yy_my.yy_wants_more = 0;
@else
    yy_b->yy_token = yy_b->yy_cursor;
@if reentrant
    yy_my.yy_kept = 0; /* another scanner on this state may use yymore */
@end
@end
    return yy_b->yy_cursor < yy_b->yy_end;
}

/* Takes the longest match at the cursor, and gives its rule; or gives the <<EOF>> rule of the start condition. */
@{private}YY_NOINLINE int @{class}yy_match(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b;
    unsigned yy_begin, yy_state;
    size_t yy_length;
    int yy_has_text;
    do {
        yy_b = yy_current_buffer(@{arg});
        *yy_b->yy_cursor = yy_b->yy_held;
@if debug
        if (yy_flex_debug && yy_b->yy_cursor == yy_b->yy_end) fputs("--(end of buffer or a NUL)\n", stderr);
@end
        yy_has_text = yy_start_token(@{arg}) || yy_refill(@{arg});
        if (yy_has_text) break;
        /* As in flex, the end of the input is an empty text of length 1. */
@if array
        yytext[0] = '\0';
@else
        yytext = yy_b->yy_cursor;
@end
        yyleng = 1;
    } while (yy_has_another_input(@{arg}));
@if debug
    if (!yy_has_text && yy_flex_debug) fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
@end
    if (YY_START < 0 || YY_START >= YY_CONDITION_COUNT) YY_FAIL("BEGIN names no start condition");
    if (!yy_has_text) return YY_STATE_EOF(YY_START);
    yy_b = yy_my.yy_buffer;
    yy_state = yy_begin = YY_START_STATE(yy_b);
    yy_length = yy_run_to_end(yy_b, &yy_state@{last_arg});
    if (!yy_accept[yy_state]) yy_length = yy_back_up(yy_begin, &yy_state, yy_length@{last_arg});
    yy_advance_failures(yy_b, yy_b->yy_cursor + yy_length);
    if (YY_HAS_HOOKS || !yy_is_harmless[yy_accept[yy_state]]) yy_b->yy_may_be_edited = 1;
    /* Only this function heeds failures and YY_BUF_MAX. */
    yy_b->yy_limit = yy_b->yy_ch_buf;
    if (yy_b->yy_failure_count == 0 && yy_b->yy_end - yy_b->yy_ch_buf <= (YY_BUF_MAX)) {
        yy_b->yy_limit = yy_b->yy_end;
@if lanes
#ifdef YY_SCANS_AHEAD
        if (yy_b->yy_cursor + yy_length >= yy_b->yy_next_block) yy_look_ahead(yy_b@{last_arg});
        yy_b->yy_limit = yy_b->yy_next_block;
#endif
@end
    }
@if reject
    yy_keep_choices(yy_begin, yy_length@{last_arg});
@end
    return yy_take_match(yy_accept[yy_state], yy_length@{last_arg});
}

