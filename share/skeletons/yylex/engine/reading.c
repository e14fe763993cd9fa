/* ---- Reading ---- */

#ifndef YY_INPUT
@if cpp
#define YY_INPUT(into, result, most) result = LexerInput(into, most)
@else
#define YY_INPUT(into, result, most) result = yy_read_file(yyin, into, most@{last_arg})

/* Gives the number of bytes read: 0 at the end, and -1 on an error. */
static int yy_read_file(FILE *yy_file, char *yy_into, int yy_most@{last_param}) {
    @{enter}
    int yy_count = 0;
    if (!yy_file) YY_FAIL("input in flex scanner failed: yyin is NULL");
@if read
    do yy_count = (int) read(fileno(yy_file), yy_into, (size_t) yy_most);
    while (yy_count < 0 && errno == EINTR);
    return yy_count;
@else
    for (;;) {
        errno = 0;
        if (yy_my.yy_buffer->yy_is_interactive) {
            int yy_byte = 0;
            while (yy_byte != '\n' && yy_count < yy_most && (yy_byte = getc(yy_file)) != EOF)
                yy_into[yy_count++] = (char) yy_byte;
        } else {
            yy_count = (int) fread(yy_into, 1, (size_t) yy_most, yy_file);
        }
        if (!ferror(yy_file)) return yy_count;
        if (errno != EINTR) return yy_count > 0 ? yy_count : -1;
        clearerr(yy_file);
        if (yy_count > 0) return yy_count;
    }
@end
}
@end
#endif

/* Adds to the text in the current buffer, which may move. Gives 0 at the end of the input. */
@{private}int @{class}yy_refill(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
    size_t yy_room;
    int yy_most, yy_count = 0;
    if (!yy_b->yy_fill_buffer || yy_b->yy_buffer_status == YY_BUFFER_EOF_PENDING) return 0;
    yy_move_text(yy_b, 0@{last_arg});
    if (yy_b->yy_end - yy_b->yy_ch_buf > (YY_BUF_MAX)) YY_FAIL("token too large, exceeds YY_BUF_MAX");
    yy_room = yy_b->yy_buf_size - (size_t) (yy_b->yy_end - yy_b->yy_ch_buf);
    yy_most = yy_room < (size_t) (YY_READ_BUF_SIZE) ? (int) yy_room : (int) (YY_READ_BUF_SIZE);
    yy_b->yy_input_file = @{stream};
    yy_b->yy_may_be_edited = 1; /* YY_INPUT can be the user's */
    (void) yy_most;
    YY_INPUT((yy_b->yy_end), yy_count, yy_most);
    if (yy_count < 0) YY_FAIL("input in flex scanner failed");
    if (yy_count == 0) yy_b->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    yy_set_end(yy_b, yy_b->yy_end + yy_count);
@if names_engine
    YY_N_CHARS = yy_b->yy_n_chars;
@end
    return yy_count > 0;
}

/* At the end of the input, asks yywrap whether there is another. */
@{private}int @{class}yy_has_another_input(@{param}) {
    @{enter}
    if (yy_my.yy_buffer->yy_fill_buffer) yy_restart(@{stream}@{last_arg});
    yy_my.yy_has_switched = 0;
@if wrap or cpp
    if (yywrap(@{arg})) return 0;
    if (!yy_my.yy_has_switched) yy_restart(@{stream}@{last_arg});
    return 1;
@else
    return 0;
@end
}

