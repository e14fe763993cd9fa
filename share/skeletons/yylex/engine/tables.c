/* ---- The automaton ----
 *
 * The first byte of a token leads to a state from YY_FIRST_MARKED on, and each later byte to one below it. So a
 * transition to a marked state means that the token has ended. It is the one that the next token would take, unless it
 * is to a state from YY_FIRST_STOP on, which means that only yy_match can tell how the text goes on. */

#define YY_STATE_COUNT @{state_count}
#define YY_FIRST_MARKED @{first_marked}
#define YY_FIRST_STOP @{first_stop}
#define YY_CLASS_COUNT @{class_count}
#define YY_STEP(state, byte) (yy_column_of_byte[(unsigned char) (byte)][state])
typedef @{state_type} yy_dfa_state;

/* The next state, by class of bytes and then by state. */
static const yy_dfa_state yy_transitions[YY_CLASS_COUNT][YY_STATE_COUNT] = {
    @{transitions}
};

/* The part of yy_transitions for each byte. */
static const yy_dfa_state *const yy_column_of_byte[256] = {
    @{columns}
};

/* For each start condition: the start state within a line, and the one at the start of a line. */
static const yy_dfa_state yy_start_state[] = {
    @{starts}
};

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
