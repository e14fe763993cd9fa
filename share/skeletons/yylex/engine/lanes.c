/* ---- Scanning ahead ----
 *
 * Matching one token waits for a table load at each byte, and then mispredicts where the token ends. So a block of the
 * text that is already in the buffer is cut into four lanes, which are stepped together with no branch, each guessing
 * that a token starts where it does. A wrong guess does no harm. The longest match depends only on the start state and
 * on the text from there on, so a token found ahead is right whenever the scanner arrives at its start in the same
 * start condition. It is used then and only then; wherever BEGIN, yyless, unput or input lead, yy_match takes over. */

static const struct yy_found yy_nothing_found = {0, 0, 0, 0};

static void yy_forget_ahead(YY_BUFFER_STATE yy_b) {
    yy_b->yy_next_found = &yy_nothing_found;
    yy_b->yy_block = yy_b->yy_block_end = yy_b->yy_ch_buf;
}

/* Drops the tokens that the cursor has passed. Only their text can be changed by an action. */
static void yy_drop_passed(YY_BUFFER_STATE yy_b) {
    while (yy_b->yy_next_found->yy_rule && yy_b->yy_block + yy_b->yy_next_found->yy_turn / 2 < yy_b->yy_cursor)
        ++yy_b->yy_next_found;
}

@if lanes
/* At most 8000. With 0, the scanner never looks ahead. */
#ifndef YY_LANE_LENGTH
#define YY_LANE_LENGTH 1020
#endif

#if YY_LANE_LENGTH > 0
#define YY_BLOCK_LENGTH (4 * YY_LANE_LENGTH)

/* What becomes of each rule's matches: left to yy_match, listed, or passed over as their action is empty. */
enum { YY_LEFT, YY_LISTED, YY_PASSED_OVER };
static const unsigned char yy_treatment[YY_NUM_RULES + 1] = {
    @{treatments}
};

/* A place in a lane where a token ended, and the state that it had reached. */
struct yy_boundary {
    unsigned short yy_place, yy_state;
};

struct yy_lanes {
    struct yy_boundary yy_boundaries[YY_BLOCK_LENGTH];
    struct yy_found yy_found[YY_BLOCK_LENGTH + 1];
};

/* Every place is written down, but counted only if a token ends there. */
#define YY_STEP_LANE(lane, state, count) \
    yy_boundaries[(lane) * YY_LANE_LENGTH + count].yy_place = (unsigned short) yy_place; \
    yy_boundaries[(lane) * YY_LANE_LENGTH + count].yy_state = (unsigned short) state; \
    state = YY_STEP(state, yy_block[(lane) * YY_LANE_LENGTH + yy_place]); \
    count += state >= YY_FIRST_MARKED

static YY_NOINLINE void yy_run_lanes(const char *yy_block, size_t yy_start, struct yy_boundary *yy_boundaries,
                                     size_t *yy_counts) {
    size_t yy_state0 = yy_start, yy_state1 = yy_start, yy_state2 = yy_start, yy_state3 = yy_start;
    size_t yy_count0 = 0, yy_count1 = 0, yy_count2 = 0, yy_count3 = 0;
    size_t yy_place;
    for (yy_place = 0; yy_place < YY_LANE_LENGTH; ++yy_place) {
        YY_STEP_LANE(0, yy_state0, yy_count0);
        YY_STEP_LANE(1, yy_state1, yy_count1);
        YY_STEP_LANE(2, yy_state2, yy_count2);
        YY_STEP_LANE(3, yy_state3, yy_count3);
    }
    yy_counts[0] = yy_count0;
    yy_counts[1] = yy_count1;
    yy_counts[2] = yy_count2;
    yy_counts[3] = yy_count3;
}

/* Lists the tokens between one lane's boundaries, and gives the new end of the list. */
static struct yy_found *yy_list_lane(YY_BUFFER_STATE yy_b, unsigned yy_lane_start, size_t yy_count,
                                     struct yy_found *yy_out) {
    const struct yy_boundary *yy_boundary = ((struct yy_lanes *) yy_b->yy_lanes)->yy_boundaries + yy_lane_start;
    /* After a stop the table guesses that the condition is INITIAL, so in any other the lane is of no more use. */
    const unsigned yy_useless = yy_b->yy_block_condition == 0 ? YY_STATE_COUNT : YY_FIRST_STOP;
    unsigned yy_start = yy_lane_start, yy_turn = 0;
    for (; yy_count > 0 && yy_boundary->yy_state < yy_useless; --yy_count, ++yy_boundary) {
        const unsigned yy_end = yy_lane_start + yy_boundary->yy_place;
        const unsigned yy_rule = (unsigned) yy_accept[yy_boundary->yy_state];
        const unsigned yy_passed = YY_PASSES_OVER && yy_treatment[yy_rule] == YY_PASSED_OVER;
@if anchors
        const unsigned yy_turn_after = 2 * yy_end + (yy_rule != 0 && yy_b->yy_block[yy_end - 1] == '\n');
@else
        const unsigned yy_turn_after = 2 * yy_end;
@end
        yy_out->yy_turn = (unsigned short) yy_turn;
        yy_out->yy_start = (unsigned short) yy_start;
        yy_out->yy_end = (unsigned short) yy_end;
        yy_out->yy_rule = (unsigned short) yy_rule;
        yy_out += (yy_treatment[yy_rule] != YY_LEFT) - yy_passed;
        /* A token that is passed over leaves its turn to the next. The mask saves a branch. */
        yy_turn += (yy_turn_after - yy_turn) & (yy_passed - 1);
        yy_start = yy_end;
    }
    return yy_out;
}

/* Whether to scan another block. A short stay in another start condition, as for a comment, is not worth one. */
static int yy_should_scan_ahead(YY_BUFFER_STATE yy_b, int yy_condition) {
    if (yy_b->yy_cursor < yy_b->yy_block_end || yy_b->yy_is_interactive || yy_b->yy_failure_count > 0) return 0;
    if (yy_b->yy_end - yy_b->yy_ch_buf < YY_BLOCK_LENGTH || yy_b->yy_end - yy_b->yy_cursor < YY_LANE_LENGTH) return 0;
    return yy_condition == yy_b->yy_block_condition || ++yy_b->yy_tokens_elsewhere > 32;
}

static void yy_scan_ahead(YY_BUFFER_STATE yy_b, int yy_condition) {
    struct yy_lanes *yy_lanes = (struct yy_lanes *) yy_b->yy_lanes;
    struct yy_found *yy_out = yy_lanes->yy_found;
    size_t yy_counts[4];
    unsigned yy_lane;
    /* The last block reaches back, so that all have the same length. */
    yy_b->yy_block = yy_b->yy_end - yy_b->yy_cursor < YY_BLOCK_LENGTH ? yy_b->yy_end - YY_BLOCK_LENGTH : yy_b->yy_cursor;
    yy_b->yy_block_end = yy_b->yy_block + YY_BLOCK_LENGTH;
    yy_b->yy_block_condition = yy_condition;
    yy_b->yy_tokens_elsewhere = 0;
    yy_run_lanes(yy_b->yy_block, yy_start_state[2 * yy_condition], yy_lanes->yy_boundaries, yy_counts);
    for (yy_lane = 0; yy_lane < 4; ++yy_lane)
        yy_out = yy_list_lane(yy_b, yy_lane * YY_LANE_LENGTH, yy_counts[yy_lane], yy_out);
    *yy_out = yy_nothing_found;
    yy_b->yy_next_found = yy_lanes->yy_found;
}
#endif

@end
