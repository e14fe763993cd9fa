/* ---- Buffers ---- */

static void yy_forget_ahead(YY_BUFFER_STATE yy_b) {
    yy_b->yy_limit = yy_b->yy_next_block = yy_b->yy_ch_buf;
    yy_b->yy_block_condition = YY_NO_BLOCK;
}

static void yy_set_end(YY_BUFFER_STATE yy_b, char *yy_end) {
    yy_b->yy_end = yy_end;
    yy_end[0] = yy_end[1] = '\0';
    yy_b->yy_held = *yy_b->yy_cursor;
}

static void yy_empty(YY_BUFFER_STATE yy_b) {
    yy_b->yy_token = yy_b->yy_cursor = yy_b->yy_ch_buf;
    yy_set_end(yy_b, yy_b->yy_ch_buf);
    yy_b->yy_at_bol = 1;
    yy_b->yy_failure_count = 0;
    if (yy_b->yy_supply == YY_SUPPLY_ENDED) yy_b->yy_supply = YY_SUPPLY_OPEN;
    yy_forget_ahead(yy_b);
}

static void yy_connect(YY_BUFFER_STATE yy_b, yy_stream yy_file) {
@if always_interactive
    yy_b->yy_is_interactive = 1;
@elif never_interactive or cpp
    yy_b->yy_is_interactive = 0;
@else
    const int yy_errno = errno;
    yy_b->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
    errno = yy_errno;
@end
    yy_b->yy_input_file = yy_file;
    yy_b->yy_supply = YY_SUPPLY_OPEN;
    yy_empty(yy_b);
}

/* A buffer that holds no text yet, and has no file. */
@{private}YY_BUFFER_STATE @{class}yy_buffer_over(char *yy_memory, size_t yy_size@{last_param}) {
    const struct yy_vector yy_no_items = {NULL, 0};
    YY_BUFFER_STATE yy_b = (YY_BUFFER_STATE) yy_resize(NULL, sizeof *yy_b@{last_arg});
    /* Field by field, since a memset of this size costs as much as scanning ten bytes. */
    yy_b->yy_ch_buf = yy_b->yy_token = yy_b->yy_cursor = yy_b->yy_end = yy_memory;
    yy_b->yy_buf_size = yy_size;
    yy_b->yy_input_file = NULL;
    yy_b->yy_supply = YY_SUPPLY_NONE;
    yy_b->yy_at_bol = yy_b->yy_bs_lineno = 1;
    yy_b->yy_is_our_buffer = yy_b->yy_is_interactive = yy_b->yy_bs_column = 0;
    yy_b->yy_scanner = &yy_this_scanner;
    yy_b->yy_block = yy_b->yy_failures = yy_b->yy_failed_text = yy_no_items;
    yy_b->yy_usual_condition = yy_b->yy_waits = yy_b->yy_failure_count = 0;
    yy_forget_ahead(yy_b);
    return yy_b;
}

@{private}YY_BUFFER_STATE @{class}yy_make_buffer(yy_stream yy_file, int yy_size@{last_param}) {
    const size_t yy_room = yy_size > 0 ? (size_t) yy_size : 0;
    YY_BUFFER_STATE yy_b = yy_buffer_over((char *) yy_resize(NULL, yy_room + 2@{last_arg}), yy_room@{last_arg});
    yy_b->yy_is_our_buffer = 1;
    yy_connect(yy_b, yy_file);
    return yy_b;
}

@{private}void @{class}yy_make_current(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    if (yy_my.yy_buffer) *yy_my.yy_buffer->yy_cursor = yy_my.yy_buffer->yy_held;
    yy_my.yy_buffer = yy_b;
    if (!yy_b) return;
    /* The owner of the text may have changed it while the buffer was not in use. */
    yy_b->yy_held = *yy_b->yy_cursor;
    yy_b->yy_token = yy_b->yy_cursor;
    yy_my.yy_kept = 0;
@if not array
    yytext = yy_b->yy_token;
@end
@if cpp
    yyin.rdbuf(yy_b->yy_input_file);
@else
    yyin = yy_b->yy_input_file;
@end
}

/* Makes one for yyin, if there is none. The states that another scanner has left in it mean nothing to this one. */
@{private}YY_BUFFER_STATE @{class}yy_current_buffer(@{param}) {
    @{enter}
    if (!yy_my.yy_buffer) yy_make_current(yy_make_buffer(@{stream}, YY_BUF_SIZE@{last_arg})@{last_arg});
    if (yy_my.yy_buffer->yy_scanner != &yy_this_scanner) {
        yy_my.yy_buffer->yy_scanner = &yy_this_scanner;
        yy_my.yy_buffer->yy_failure_count = 0;
        yy_my.yy_buffer->yy_block_condition = YY_NO_BLOCK;
        yy_my.yy_buffer->yy_limit = yy_my.yy_buffer->yy_ch_buf;
    }
    return yy_my.yy_buffer;
}

@{private}void @{class}yy_restart(yy_stream yy_file@{last_param}) {
    @{enter}
    if (yy_my.yy_buffer) {
        *yy_my.yy_buffer->yy_cursor = yy_my.yy_buffer->yy_held;
        yy_connect(yy_my.yy_buffer, yy_file);
        yy_make_current(yy_my.yy_buffer@{last_arg});
    } else {
        yy_make_current(yy_make_buffer(yy_file, YY_BUF_SIZE@{last_arg})@{last_arg});
    }
}

@{private}void @{class}yy_begin_input(@{param}) {
@if not cpp
    @{enter}
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
@end
    /* The text of a yy_scan_buffer may have been filled in since the call. */
    if (yy_my.yy_buffer) yy_my.yy_buffer->yy_held = *yy_my.yy_buffer->yy_cursor;
    yy_make_current(yy_current_buffer(@{arg})@{last_arg});
}

/* Moves the text that is still needed to `yy_gap` bytes from the front, leaving room for at least one more after it.
 * The buffer doubles when it is too small, so that a token of any length takes linear time. */
@{private}void @{class}yy_move_text(YY_BUFFER_STATE yy_b, size_t yy_gap@{last_param}) {
    @{enter}
    char *yy_from = yy_b->yy_token < yy_b->yy_cursor ? yy_b->yy_token : yy_b->yy_cursor;
    char *yy_memory = yy_b->yy_ch_buf;
    const size_t yy_length = (size_t) (yy_b->yy_end - yy_from);
    if (yy_gap + yy_length >= yy_b->yy_buf_size) {
        yy_memory = (char *) yy_resize(NULL, 2 * (yy_gap + yy_length + 1) + 2@{last_arg});
        yy_b->yy_buf_size = 2 * (yy_gap + yy_length + 1);
    }
    if (yy_memory + yy_gap != yy_from) memmove(yy_memory + yy_gap, yy_from, yy_length);
    yy_b->yy_token = yy_memory + yy_gap + (yy_b->yy_token - yy_from);
    yy_b->yy_cursor = yy_memory + yy_gap + (yy_b->yy_cursor - yy_from);
    if (yy_b->yy_failure_count > 0) yy_b->yy_failures_at = yy_memory + yy_gap + (yy_b->yy_failures_at - yy_from);
    if (yy_memory != yy_b->yy_ch_buf) {
        if (yy_b->yy_is_our_buffer) yyfree(yy_b->yy_ch_buf@{last_arg});
        yy_b->yy_ch_buf = yy_memory;
        yy_b->yy_is_our_buffer = 1;
    }
    yy_set_end(yy_b, yy_memory + yy_gap + yy_length);
    yy_forget_ahead(yy_b);
@if not array
    yytext = yy_b->yy_token;
@end
}

