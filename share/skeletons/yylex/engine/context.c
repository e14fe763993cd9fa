/* ---- Trailing context ----
 *
 * A rule r/s matches as rs does, and is then cut. Where neither r nor s has a fixed length, the cut is the last place
 * at which r has matched, reading forwards, and s has matched, reading backwards from the end. */

enum yy_cut_kind { YY_WHOLE, YY_FIXED_LEXEME, YY_FIXED_CONTEXT, YY_SEARCH };

/* By rule: how to cut, the fixed length, and the states that start the search. */
static const struct {
    enum yy_cut_kind yy_kind;
    unsigned yy_length, yy_lexeme_start, yy_context_start;
} yy_cut[YY_NUM_RULES + 1] = {
    @{cuts}
};
@if searches

/* The automaton of the searches: the class of each byte, the next state by state and class, and where it accepts. */
#define YY_CONTEXT_STEP(state, byte) \
    ((unsigned) yy_context_next[(state) * @{context_class_count} + yy_context_class[(unsigned char) (byte)]])
static const unsigned char yy_context_class[256] = {
    @{context_classes}
};
static const @{context_state_type} yy_context_next[] = {
    @{context_transitions}
};
static const unsigned char yy_context_accepts[] = {
    @{context_accepts}
};

/* `yy_ends` has room for yy_length + 1 marks. */
static size_t yy_search_cut(int yy_rule, const char *yy_text, size_t yy_length, unsigned char *yy_ends) {
    unsigned yy_state = yy_cut[yy_rule].yy_lexeme_start;
    size_t yy_place;
    for (yy_place = 0; yy_place < yy_length; ++yy_place) {
        yy_ends[yy_place] = yy_context_accepts[yy_state];
        yy_state = YY_CONTEXT_STEP(yy_state, yy_text[yy_place]);
    }
    yy_ends[yy_length] = yy_context_accepts[yy_state];
    yy_state = yy_cut[yy_rule].yy_context_start;
    while (yy_place > 0 && !(yy_ends[yy_place] && yy_context_accepts[yy_state])) {
        --yy_place;
        yy_state = YY_CONTEXT_STEP(yy_state, yy_text[yy_place]);
    }
    return yy_place;
}
@end

