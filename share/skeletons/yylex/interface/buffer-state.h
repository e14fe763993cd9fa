#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
@if cpp
typedef std::streambuf *yy_stream;
@else
typedef FILE *yy_stream;
@end

#define YY_BUFFER_NEW 0 /* filled in by the program itself, and not yet used */
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2

struct yy_vector {
    void *yy_items;
    size_t yy_bytes;
};

/*   yy_ch_buf     yy_token      yy_cursor                yy_end
 *   | done with   | yytext      | still to be scanned    | two NULs, and free room
 *
 * During an action the byte at the cursor is a NUL that ends yytext; the true one is always in yy_held. */
struct yy_buffer_state {
    char *yy_cursor, *yy_end;
    char *yy_token; /* not beside the cursor, or a compiler stores both in one slow step */
    char yy_held;
    int yy_at_bol;

    char *yy_ch_buf;
    size_t yy_buf_size; /* without the two NULs */
    char *yy_buf_pos;   /* with yy_n_chars, where a switch puts the cursor and the end */
    int yy_n_chars, yy_is_our_buffer;

    yy_stream yy_input_file;
    int yy_fill_buffer, yy_buffer_status, yy_is_interactive;
    int yy_bs_lineno, yy_bs_column; /* of a reentrant scanner */

    /* The rest is what one scanner has worked out about the text ahead. Another may take its turn on the buffer. */
    const char *yy_scanner;
    char *yy_limit; /* from here on, only yy_match may find a token */

    /* See "Scanning ahead". */
    struct yy_vector yy_block;
    char *yy_block_start, *yy_next_block;
    int yy_block_condition;           /* or -1, if there is no block */
    int yy_usual_condition, yy_waits; /* that of the last block, and how often another has been met since */

    /* See "Failures". */
    struct yy_vector yy_failures, yy_failed_text;
    int yy_failure_count, yy_may_be_edited;
    char *yy_failures_at;
    size_t yy_copy_at, yy_copy_end; /* in yy_failed_text: the byte at yy_failures_at, and the end */
    size_t yy_reach_met;            /* of the failure at which the latest run stopped, or 0 */
};
#endif

