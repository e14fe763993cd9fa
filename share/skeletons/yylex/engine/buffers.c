/* ---- Buffers ---- */

static void yy_forget_ahead(YY_BUFFER_STATE yy_b) {
    yy_b->yy_limit = yy_b->yy_next_block = yy_b->yy_ch_buf;
    yy_b->yy_block_condition = -1;
}

static void yy_set_end(YY_BUFFER_STATE yy_b, char *yy_end) {
    yy_b->yy_end = yy_end;
    yy_b->yy_n_chars = (int) (yy_end - yy_b->yy_ch_buf);
    yy_end[0] = yy_end[1] = '\0';
    yy_b->yy_held = *yy_b->yy_cursor;
}

/* Sets the engine's own fields. A memset would be slower. */
static void yy_adopt(YY_BUFFER_STATE yy_b) {
    const struct yy_vector yy_no_items = {NULL, 0};
    yy_b->yy_buffer_status = YY_BUFFER_NORMAL;
    yy_b->yy_token = yy_b->yy_cursor = yy_b->yy_end = yy_b->yy_ch_buf;
    yy_b->yy_scanner = &yy_this_scanner;
    yy_b->yy_block = yy_b->yy_failures = yy_b->yy_failed_text = yy_no_items;
    yy_b->yy_usual_condition = yy_b->yy_waits = yy_b->yy_failure_count = 0;
    yy_forget_ahead(yy_b);
}

static void yy_empty(YY_BUFFER_STATE yy_b) {
    if (yy_b->yy_buffer_status == YY_BUFFER_NEW) yy_adopt(yy_b);
    yy_b->yy_buf_pos = yy_b->yy_token = yy_b->yy_cursor = yy_b->yy_ch_buf;
    yy_set_end(yy_b, yy_b->yy_ch_buf);
    yy_b->yy_at_bol = 1;
    yy_b->yy_failure_count = 0;
    yy_b->yy_buffer_status = YY_BUFFER_NORMAL;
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
    yy_b->yy_fill_buffer = 1;
    yy_empty(yy_b);
}

/* A buffer that holds no text yet, and has no file. */
@{private}YY_BUFFER_STATE @{class}yy_buffer_over(char *yy_memory, size_t yy_size@{last_param}) {
    YY_BUFFER_STATE yy_b = (YY_BUFFER_STATE) yy_resize(NULL, sizeof *yy_b@{last_arg});
    yy_b->yy_ch_buf = yy_b->yy_buf_pos = yy_memory;
    yy_b->yy_buf_size = yy_size;
    yy_b->yy_input_file = NULL;
    yy_b->yy_at_bol = yy_b->yy_bs_lineno = 1;
    yy_b->yy_is_our_buffer = yy_b->yy_fill_buffer = yy_b->yy_is_interactive = yy_b->yy_bs_column = 0;
    yy_adopt(yy_b);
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
    if (yy_my.yy_buffer) {
        *yy_my.yy_buffer->yy_cursor = yy_my.yy_buffer->yy_held;
        yy_my.yy_buffer->yy_buf_pos = yy_my.yy_buffer->yy_cursor;
    }
    yy_my.yy_buffer = yy_b;
    if (!yy_b) return;
    /* The program may have made the buffer itself, or changed it while it was not in use. */
    if (yy_b->yy_buffer_status == YY_BUFFER_NEW) yy_adopt(yy_b);
    if (yy_b->yy_buf_pos != yy_b->yy_cursor || yy_b->yy_n_chars != (int) (yy_b->yy_end - yy_b->yy_ch_buf)) {
        yy_b->yy_cursor = yy_b->yy_buf_pos;
        yy_b->yy_end += yy_b->yy_n_chars - (int) (yy_b->yy_end - yy_b->yy_ch_buf); /* an int can wrap round */
        yy_b->yy_failure_count = 0;
        yy_forget_ahead(yy_b);
    }
@if names_engine
    YY_N_CHARS = yy_b->yy_n_chars;
@end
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
        yy_my.yy_buffer->yy_block_condition = -1;
        yy_my.yy_buffer->yy_limit = yy_my.yy_buffer->yy_ch_buf;
    }
@if names_engine
    if (YY_N_CHARS != (int) (yy_my.yy_buffer->yy_end - yy_my.yy_buffer->yy_ch_buf)) { /* The program has moved it. */
        yy_my.yy_buffer->yy_n_chars = YY_N_CHARS;
        yy_my.yy_buffer->yy_end = yy_my.yy_buffer->yy_ch_buf + YY_N_CHARS;
    }
    if (yy_my.yy_buffer->yy_cursor > yy_my.yy_buffer->yy_end) YY_FAIL("yy_c_buf_p is past the end of the text");
@end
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
@if names_engine
    if (yy_my.yy_start_code == 0) BEGIN 0;
    /* As in flex, clearing yy_init goes back to the place that the buffer last saved. */
    if (yy_my.yy_buffer && yy_my.yy_buffer->yy_cursor != yy_my.yy_buffer->yy_buf_pos) {
        *yy_my.yy_buffer->yy_cursor = yy_my.yy_buffer->yy_held;
        yy_my.yy_buffer->yy_cursor = yy_my.yy_buffer->yy_buf_pos;
    }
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
    yy_b->yy_buf_pos = yy_memory + yy_gap;
    yy_set_end(yy_b, yy_memory + yy_gap + yy_length);
@if names_engine
    YY_N_CHARS = yy_b->yy_n_chars;
@end
    yy_forget_ahead(yy_b);
@if not array
    yytext = yy_b->yy_token;
@end
}

