/* flex's private names. yy_start is 1 + 2 * the start condition, or 0 before the first call of yylex. */
@if reentrant
@# These are written after yyg->, so each must begin with a member.
#define YY_ENGINE yy_engine_r
#define YY_N_CHARS yyg->yy_n_chars
@elif cpp
#define YY_ENGINE yy_my_engine[0]
#define yy_n_chars yy_char_count
#define YY_N_CHARS yy_n_chars
@else
#define YY_ENGINE yy_my
static int yy_n_chars;
#define YY_N_CHARS yy_n_chars
@end
@if plain
#define yy_c_buf_p (*(yy_my.yy_buffer ? &yy_my.yy_buffer->yy_cursor : &yy_no_cursor))
#define yy_hold_char (*(yy_my.yy_buffer ? &yy_my.yy_buffer->yy_held : &yy_none_held))
@else
#define yy_c_buf_p YY_ENGINE.yy_buffer->yy_cursor
#define yy_hold_char YY_ENGINE.yy_buffer->yy_held
@end
#define yy_init YY_ENGINE.yy_has_started
#define yy_start YY_ENGINE.yy_start_code
#define yy_start_stack_ptr YY_ENGINE.yy_condition_count
#define BEGIN yy_my.yy_start_code = 1 + 2 *
#define YY_START (yy_my.yy_start_code > 0 ? (yy_my.yy_start_code - 1) / 2 : yy_my.yy_start_code)

