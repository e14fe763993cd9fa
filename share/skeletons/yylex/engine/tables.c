/* ---- The automaton ----
 *
 * The first byte of a token leads to a state from YY_FIRST_MARKED on, and each later byte to one below it. So a
 * transition to a marked state means that the token has ended. It is the one that the next token would take, unless it
 * is to a state from YY_FIRST_STOP on, which means that only yy_match can tell how the text goes on. */

#define YY_STATE_COUNT @{state_count}
#define YY_FIRST_MARKED @{first_marked}
#define YY_FIRST_STOP @{first_stop}
#define YY_FIRST_SILENT @{first_silent} /* the states from here match rules whose actions are empty */
#define YY_END_OF_SILENT @{end_of_silent}
#define YY_CLASS_COUNT @{class_count}
typedef @{state_type} yy_dfa_state;

@if templates
/* A whole table would be large, and most of its rows are much alike. So each state names a template, and keeps only
 * where its row differs. These differences lie interleaved in yy_differences, and yy_check tells whose each one is. */
static const unsigned char yy_class_of_byte[256] = {
    @{classes}
};
static const yy_dfa_state yy_templates[][YY_CLASS_COUNT] = {
    @{templates}
};
static const unsigned char yy_template_of[YY_STATE_COUNT] = {
    @{template_of}
};
static const @{base_type} yy_base_of[YY_STATE_COUNT] = {
    @{bases}
};
static const yy_dfa_state yy_differences[] = {
    @{differences}
};
static const @{check_type} yy_check[] = {
    @{checks}
};

static YY_INLINE unsigned yy_step_packed(size_t yy_state, size_t yy_class) {
    const size_t yy_place = yy_base_of[yy_state] + yy_class;
    const unsigned yy_own = yy_differences[yy_place], yy_usual = yy_templates[yy_template_of[yy_state]][yy_class];
    return yy_check[yy_place] == yy_class ? yy_own : yy_usual;
}
#define YY_STEP_BY_CLASS(state, class) yy_step_packed((size_t) (state), (size_t) (class))
#define YY_STEP(state, byte) YY_STEP_BY_CLASS(state, yy_class_of_byte[(unsigned char) (byte)])
@else
/* The next state, by class of bytes and then by state. */
static const yy_dfa_state yy_transitions[YY_CLASS_COUNT][YY_STATE_COUNT] = {
    @{transitions}
};

/* The part of yy_transitions for the class of each byte. */
#define YY_C(class) yy_transitions[class]
static const yy_dfa_state *const yy_column_of_byte[256] = {
    @{columns}
};
#define YY_STEP_BY_CLASS(state, class) (yy_transitions[class][state])
#define YY_STEP(state, byte) (yy_column_of_byte[(unsigned char) (byte)][state])
@end

/* For each start condition: the start state within a line, and the one at the start of a line. */
static const yy_dfa_state yy_start_state[] = {
    @{starts}
};
@if anchors
#define YY_START_STATE(buffer) yy_start_state[2 * YY_START + ((buffer)->yy_at_bol != 0)]
@else
#define YY_START_STATE(buffer) yy_start_state[2 * YY_START]
@end

/* The first rule that matches on reaching each state, or 0. */
static const @{rule_type} yy_accept[YY_STATE_COUNT] = {
    @{accept}
};
@if reject

/* All the rules that match in a state, ended by 0, and where each state's list starts. */
static const @{rule_type} yy_accept_list[] = {
    @{accept_list}
};
static const @{accept_index_type} yy_accept_index[YY_STATE_COUNT] = {
    @{accept_index}
};
@end
@if debug

/* The line on which each rule stands. */
static const int yy_rule_line[] = {
    @{rule_lines}
};
@end
