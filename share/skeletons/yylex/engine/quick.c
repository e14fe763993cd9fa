/* ---- The usual token ----
 *
 * It lies wholly in the buffer and needs no backing up. If it is silent, its action is empty and is passed over. */

/* The text of a token so far, and the state to which it leads. */
struct yy_token {
    char *yy_begin, *yy_end;
    size_t yy_state;
};

/* Steps to the end of the next token that is not silent, or to a stop. Gives whether that token is then complete. */
static YY_INLINE int yy_step_to_end(YY_BUFFER_STATE yy_b, struct yy_token *yy_t) {
    for (;; ++yy_t->yy_end) {
        const long yy_from = (long) yy_t->yy_state;
        /* All ones after a silent token. A branch in its place would be mispredicted at each blank. */
        const long yy_passes = -(long) (!YY_HAS_HOOKS & (yy_from >= YY_FIRST_SILENT) & (yy_from < YY_END_OF_SILENT));
        long yy_to = (long) YY_STEP(yy_from, *yy_t->yy_end);
        /* Steps that stay in one state need not wait for each other. */
        if (yy_from < YY_FIRST_MARKED)
            while (yy_to == yy_from && yy_t->yy_end < yy_b->yy_limit) yy_to = (long) YY_STEP(yy_from, *++yy_t->yy_end);
        if (YY_EXPECT(yy_t->yy_end >= yy_b->yy_limit, 0)) break;
        if (yy_to >= YY_FIRST_MARKED + (yy_passes & (YY_FIRST_STOP - YY_FIRST_MARKED))) return yy_accept[yy_from] != 0;
        yy_t->yy_begin = yy_to >= YY_FIRST_MARKED ? yy_t->yy_end : yy_t->yy_begin;
        yy_t->yy_state = (size_t) yy_to;
    }
    /* The end of a string ends a token too. */
    return !yy_b->yy_fill_buffer && yy_b->yy_limit == yy_b->yy_end && yy_t->yy_end == yy_b->yy_end &&
           yy_accept[yy_t->yy_state] != 0;
}

@if lanes
#ifdef YY_SCANS_AHEAD
@include yylex/engine/trail.c
#endif

@end
@if not reject and not array
/* Whether yymore has no part in the next token. */
@if more or reentrant
#define YY_STANDS_ALONE (!yy_my.yy_wants_more && yy_my.yy_kept == 0)
@else
#define YY_STANDS_ALONE 1
@end

@end
/* Does what yy_match does, but passes over silent tokens. */
@{inline}int @{class}yy_take_ahead(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
    const int yy_condition = YY_START;
    struct yy_token yy_t;
    int yy_is_complete = 0;
    if (YY_EXPECT(!yy_b || yy_b->yy_scanner != &yy_this_scanner || (unsigned) yy_condition >= YY_CONDITION_COUNT, 0))
        return yy_match(@{arg});
    yy_t.yy_begin = yy_b->yy_cursor;
    yy_t.yy_end = yy_t.yy_begin + 1;
    yy_t.yy_state = YY_STEP(YY_START_STATE(yy_b), yy_b->yy_held);
    *yy_t.yy_begin = yy_b->yy_held;
@if lanes
#ifdef YY_SCANS_AHEAD
    if (yy_b->yy_block_condition == yy_condition) yy_is_complete = yy_read_trail(yy_b, &yy_t);
#endif
@end
    if (!yy_is_complete) yy_is_complete = yy_step_to_end(yy_b, &yy_t);

@if not reject and not array
@if cuts
    if (YY_EXPECT(yy_is_complete && YY_STANDS_ALONE && yy_cut[yy_accept[yy_t.yy_state]].yy_kind == YY_WHOLE, 1)) {
@else
    if (YY_EXPECT(yy_is_complete && YY_STANDS_ALONE, 1)) {
@end
@if anchors
        yy_b->yy_at_bol = yy_t.yy_end[-1] == '\n';
@end
        yy_set_token(yy_b, yy_t.yy_begin, yy_t.yy_end@{last_arg});
        return yy_accept[yy_t.yy_state];
    }
@end
    if (yy_t.yy_begin > yy_b->yy_cursor) { /* Move past the silent tokens. */
        yy_b->yy_cursor = yy_t.yy_begin;
        yy_b->yy_held = *yy_t.yy_begin;
@if anchors
        yy_b->yy_at_bol = yy_t.yy_begin[-1] == '\n';
@end
@if more
        yy_my.yy_wants_more = 0;
@end
    }
    if (!yy_is_complete) return yy_match(@{arg});
    yy_start_token(@{arg});
@if reject
    yy_keep_choices(YY_START_STATE(yy_b), (size_t) (yy_t.yy_end - yy_t.yy_begin)@{last_arg});
@end
    return yy_take_match(yy_accept[yy_t.yy_state], (size_t) (yy_t.yy_end - yy_t.yy_begin)@{last_arg});
}

