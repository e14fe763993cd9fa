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

@include yylex/interface/buffer-state.h
/* All zero to begin with. */
struct @{class}yy_engine {
    YY_BUFFER_STATE yy_buffer;
    int yy_condition, yy_start_code; /* the second if the file names yy_start */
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
    int yy_condition_count;

    struct yy_vector yy_path; /* for REJECT: the state after each byte of the longest match */
    size_t yy_choice_length;   /* the match now being tried, and its place in yy_accept_list */
    int yy_choice;
    struct yy_vector yy_lexeme_ends; /* for trailing context */
};
@if plain
static struct yy_engine yy_my;
@if names_engine
static char *yy_no_cursor YY_UNUSED, yy_none_held YY_UNUSED; /* for when there is no buffer */
@end
@end

/* Only its address counts. It tells this scanner from any other in the program. */
static char yy_this_scanner;

@if not cpp
@{optional}YY_BUFFER_STATE yy_current_buffer(@{param});
@{optional}void yy_give_back(int yy_length@{last_param});
@end

