/* ---- The scanner's state ---- */

#ifdef __GNUC__
#define YY_UNUSED __attribute__((__unused__))
#define YY_INLINE __inline__ __attribute__((__always_inline__))
#define YY_NOINLINE __attribute__((__noinline__))
#define YY_NORETURN __attribute__((__noreturn__))
#define YY_EXPECT(holds, usually) __builtin_expect(holds, usually)
#else
#define YY_UNUSED
#define YY_INLINE
#define YY_NOINLINE
#define YY_NORETURN
#define YY_EXPECT(holds, usually) (holds)
#endif

@if cpp
typedef std::streambuf *yy_stream;
@else
typedef FILE *yy_stream;
@end

#define YY_NO_BLOCK (-1)

enum yy_supply { YY_SUPPLY_OPEN, YY_SUPPLY_ENDED, YY_SUPPLY_NONE };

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
    int yy_is_our_buffer;

    yy_stream yy_input_file;
    enum yy_supply yy_supply;
    int yy_is_interactive;
    int yy_bs_lineno, yy_bs_column; /* of a reentrant scanner */

    /* The rest is what one scanner has worked out about the text ahead. Another may take its turn on the buffer. */
    const char *yy_scanner;
    char *yy_limit; /* from here on, only yy_match may find a token */

    /* See "Scanning ahead". */
    struct yy_vector yy_block;
    char *yy_block_start, *yy_next_block;
    int yy_block_condition;           /* or YY_NO_BLOCK */
    int yy_usual_condition, yy_waits; /* that of the last block, and how often another has been met since */

    /* See "Failures". */
    struct yy_vector yy_failures, yy_failed_text;
    int yy_failure_count, yy_may_be_edited;
    char *yy_failures_at;
    size_t yy_copy_at, yy_copy_end; /* in yy_failed_text: the byte at yy_failures_at, and the end */
    size_t yy_reach_met;            /* of the failure at which the latest run stopped, or 0 */
};

/* All zero to begin with. */
struct @{class}yy_engine {
    YY_BUFFER_STATE yy_buffer;
    int yy_condition;
    int yy_has_started;
    int yy_has_switched; /* whether yywrap chose another buffer */

    int yy_wants_more;
    size_t yy_kept; /* the bytes from yy_token on that yymore kept from earlier matches */
@if array
    size_t yy_kept_in_array; /* the same in yytext, which an action may have changed */
@end

    struct yy_vector yy_suspended; /* the buffers below the current one */
    size_t yy_suspended_count;
    struct yy_vector yy_conditions; /* those that yy_push_state saved */
    size_t yy_condition_count;

    struct yy_vector yy_path; /* for REJECT: the state after each byte of the longest match */
    size_t yy_choice_length;   /* the match now being tried, and its place in yy_accept_list */
    int yy_choice;
    struct yy_vector yy_lexeme_ends; /* for trailing context */
};
@if plain
static struct yy_engine yy_my;
@end

/* Only its address counts. It tells this scanner from any other in the program. */
static char yy_this_scanner;

@if not cpp
@{optional}YY_BUFFER_STATE yy_current_buffer(@{param});
@{optional}void yy_give_back(int yy_length@{last_param});
@end

