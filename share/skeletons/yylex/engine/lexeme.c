/* ---- Handing a match to its action ---- */

/* Makes the text from yy_begin to yy_end the token, and moves the cursor past it. */
@{inline}void @{class}yy_set_token(YY_BUFFER_STATE yy_b, char *yy_begin, char *yy_end@{last_param}) {
    @{enter}
    const char yy_next_byte = *yy_end;
@if array
    const size_t yy_fresh = (size_t) (yy_end - yy_begin) - yy_my.yy_kept;
    if (yy_my.yy_kept_in_array + yy_fresh >= (size_t) (YYLMAX)) YY_FAIL("token too large, exceeds YYLMAX");
    memcpy(yytext + yy_my.yy_kept_in_array, yy_begin + yy_my.yy_kept, yy_fresh);
    yyleng = (int) (yy_my.yy_kept_in_array + yy_fresh);
    yytext[yyleng] = '\0';
@else
    yytext = yy_begin;
    yyleng = (int) (yy_end - yy_begin);
@end
    yy_b->yy_token = yy_begin;
    yy_b->yy_cursor = yy_end;
    yy_b->yy_held = yy_next_byte;
    *yy_end = '\0';
}

@if lineno
static YY_INLINE int yy_newlines(const char *yy_from, const char *yy_to) {
    int yy_count = 0;
    for (; yy_from < yy_to; ++yy_from) yy_count += *yy_from == '\n';
    return yy_count;
}

/* Comes before the action of each rule that can match a newline. */
#define YY_COUNT_LINES yy_add_lines(yy_newlines(yy_my.yy_buffer->yy_token + yy_my.yy_kept, yy_my.yy_buffer->yy_cursor))
@if reentrant
#define yy_add_lines(count) \
    do { const int yy_lines = (count); yylineno += yy_lines; if (yy_lines) yycolumn = 0; } while (0)
@else
#define yy_add_lines(count) (yylineno += (count))
@end

@end
@if debug
static void yy_trace_match(int yy_rule, const char *yy_text, size_t yy_length) {
    if (yy_rule == YY_NUM_RULES) {
        fprintf(stderr, "--accepting default rule (\"%.*s\")\n", (int) yy_length, yy_text);
    } else {
        fprintf(stderr, "--accepting rule at line %d (\"%.*s\")\n", yy_rule_line[yy_rule], (int) yy_length, yy_text);
    }
}

@end
/* Takes the `yy_length` bytes at the cursor as a match of the rule. */
@{inline}int @{class}yy_take_match(int yy_rule, size_t yy_length@{last_param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_my.yy_buffer;
@if searches
    if (yy_cut[yy_rule].yy_kind == YY_SEARCH) {
        yy_reserve(&yy_my.yy_lexeme_ends, yy_length + 1@{last_arg});
        yy_length = yy_search_cut(yy_rule, yy_b->yy_cursor, yy_length, (unsigned char *) yy_my.yy_lexeme_ends.yy_items);
    }
@end
@if debug
    if (yy_flex_debug) yy_trace_match(yy_rule, yy_b->yy_token, yy_my.yy_kept + yy_length);
@end
@if cuts
    if (yy_cut[yy_rule].yy_kind == YY_FIXED_LEXEME) yy_length = yy_cut[yy_rule].yy_length;
    if (yy_cut[yy_rule].yy_kind == YY_FIXED_CONTEXT) yy_length -= yy_cut[yy_rule].yy_length;
@end
    if (yy_my.yy_kept + yy_length > (size_t) (YY_BUF_MAX)) YY_FAIL("token too large, exceeds YY_BUF_MAX");
    yy_set_token(yy_b, yy_b->yy_token, yy_b->yy_cursor + yy_length@{last_arg});
@if anchors
    if (yy_b->yy_cursor > yy_b->yy_token) yy_b->yy_at_bol = yy_b->yy_cursor[-1] == '\n';
@end
    return yy_rule;
}

@if reject
/* Keeps the states of the longest match, since an action may change the text or the condition before it rejects. */
@{private}void @{class}yy_keep_choices(unsigned yy_state, size_t yy_length@{last_param}) {
    @{enter}
    size_t yy_place;
    yy_reserve(&yy_my.yy_path, yy_length * sizeof(yy_dfa_state)@{last_arg});
    for (yy_place = 0; yy_place < yy_length; ++yy_place) {
        yy_state = YY_STEP(yy_state, yy_my.yy_buffer->yy_cursor[yy_place]);
        ((yy_dfa_state *) yy_my.yy_path.yy_items)[yy_place] = (yy_dfa_state) yy_state;
    }
    yy_my.yy_choice_length = yy_length;
    yy_my.yy_choice = yy_accept_index[yy_state];
}

/* Takes the next best match: a later rule of the same length, or else a shorter one. */
@{optional}int @{class}yy_reject(@{param}) {
    @{enter}
    YY_BUFFER_STATE yy_b = yy_current_buffer(@{arg});
    *yy_b->yy_cursor = yy_b->yy_held;
@if lineno
    yylineno -= yy_newlines(yy_b->yy_token + yy_my.yy_kept, yy_b->yy_cursor);
@end
    if (yy_my.yy_choice_length > 0) ++yy_my.yy_choice;
    while (yy_accept_list[yy_my.yy_choice] == 0 && yy_my.yy_choice_length > 1) {
        --yy_my.yy_choice_length;
        yy_my.yy_choice = yy_accept_index[((yy_dfa_state *) yy_my.yy_path.yy_items)[yy_my.yy_choice_length - 1]];
    }
    if (yy_accept_list[yy_my.yy_choice] == 0 ||
        yy_my.yy_kept + yy_my.yy_choice_length > (size_t) (yy_b->yy_end - yy_b->yy_token))
        YY_FAIL("REJECT has no other match to take");
    yy_b->yy_cursor = yy_b->yy_token + yy_my.yy_kept;
    return yy_take_match(yy_accept_list[yy_my.yy_choice], yy_my.yy_choice_length@{last_arg});
}

@end
