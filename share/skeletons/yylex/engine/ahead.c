#ifdef YY_SCANS_AHEAD
/* ---- Taking tokens from the trail ---- */

/* A token has been taken out of step. Makes ready to take the next ones from the trail. */
@{private}void @{class}yy_look_ahead(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    *yy_b->yy_cursor = yy_b->yy_held;
    if (yy_wants_block(yy_b, YY_START)) {
        yy_reserve(&yy_b->yy_trail, YY_TRAIL_LENGTH * sizeof(short) + YY_BLOCK_LENGTH@{last_arg});
        yy_scan_block(yy_b, YY_START);
    }
    if (yy_b->yy_block_condition == YY_START && yy_b->yy_trusted <= yy_b->yy_cursor &&
        yy_b->yy_cursor < yy_b->yy_block_end)
        yy_rejoin(yy_b);
    *yy_b->yy_cursor = '\0';
}

/* The run from `yy_start` has come to a stop at `yy_end`. If that is because it can go no further, its longest match
 * is a short way back in the trail: takes that, and gives its rule. Otherwise gives 0. */
@{private}YY_NOINLINE int @{class}yy_take_before_stop(YY_BUFFER_STATE yy_b, long yy_start, long yy_end@{last_param}) {
    const short *const yy_trail = YY_TRAIL(yy_b);
    long yy_last = yy_end - 1;
    int yy_rule;
    yy_fall_out_of_step(yy_b);
    if (yy_trail[yy_start] >= YY_FIRST_STOP) return 0;
    *yy_b->yy_cursor = yy_b->yy_held;
@if anchors
    if (yy_b->yy_block + yy_start > yy_b->yy_cursor) yy_b->yy_at_bol = yy_b->yy_block[yy_start - 1] == '\n';
@end
    yy_b->yy_token = yy_b->yy_cursor = yy_b->yy_block + yy_start; /* past any silent tokens */
    yy_b->yy_held = *yy_b->yy_cursor;

    if (YY_STEP(yy_trail[yy_last], yy_b->yy_block[yy_end]) < YY_FIRST_STOP) return 0;
    for (; (yy_rule = yy_accept[yy_trail[yy_last]]) == 0; --yy_last)
        if (yy_end - yy_last > YY_SHORT_FAILURE) return 0;
    yy_take_match(yy_rule, (size_t) (yy_last + 1 - yy_start)@{last_arg});
    yy_look_ahead(yy_b@{last_arg});
    return yy_rule;
}

/* Takes the next token from the trail, and gives its rule; or gives 0 if the trail cannot tell. */
@{inline}int @{class}yy_take_ahead(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
    unsigned long yy_ends;
    long yy_start, yy_end;
    char *yy_block;
    int yy_rule;
    if (!yy_b || yy_b->yy_scanner != &yy_this_scanner || yy_b->yy_block_condition != YY_START) return 0;
@if anchors
    if (yy_b->yy_at_bol != yy_b->yy_trail_at_bol) return 0;
@end
@if more and array
    if (yy_my.yy_wants_more || yy_my.yy_kept > 0 || yy_my.yy_kept_in_array > 0) return 0;
@elif more
    if (yy_my.yy_wants_more || yy_my.yy_kept > 0) return 0;
@end
    if ((yy_ends = yy_b->yy_ends) != 0) {
        yy_start = yy_b->yy_window + YY_HIGHEST_BIT(yy_b->yy_marks & ~yy_ends & (yy_ends - 1));
    } else {
        if (!yy_b->yy_is_in_step) return 0;
        yy_start = yy_next_window(yy_b);
        yy_ends = yy_b->yy_ends;
    }
    yy_end = yy_b->yy_window + YY_LOWEST_BIT(yy_ends);
    if (!yy_is_unchanged(yy_b, yy_end)) {
        yy_give_up_block(yy_b);
        return 0;
    }
    yy_rule = yy_accept[YY_TRAIL(yy_b)[yy_end - 1]];
    if (!yy_rule || YY_TRAIL(yy_b)[yy_end] >= YY_FIRST_STOP)
        return yy_take_before_stop(yy_b, yy_start, yy_end@{last_arg});
    yy_b->yy_ends = yy_ends & (yy_ends - 1);
    yy_block = yy_b->yy_block;
    *yy_b->yy_cursor = yy_b->yy_held;
@if anchors
    yy_b->yy_at_bol = yy_b->yy_trail_at_bol = yy_block[yy_end - 1] == '\n';
@end
    yy_set_token(yy_b, yy_block + yy_start, yy_block + yy_end@{last_arg});
    return yy_rule;
}
#endif

