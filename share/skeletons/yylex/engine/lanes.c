/* ---- Scanning ahead ----
 *
 * Matching one token waits for a table load at each byte, and then mispredicts where the token ends. So a block of the
 * text that is already in the buffer is cut into eight lanes, which are stepped together with no branch, leaving a
 * trail of the state after each byte. Tokens are then read off the trail's marked states.
 *
 * Each lane guesses that a token starts where it does, and a wrong guess does no harm. Up to the next stop, each state
 * of the trail follows from the one before. So the trail is right about a token if it has the right state after the
 * first byte, and if the text still equals the copy that the lanes read. Both are checked for every token. An action
 * is therefore free to move the cursor, change the start condition or write to the buffer. */

/* With 0, the scanner never looks ahead. Otherwise it must be even, and at least 4. */
#ifndef YY_LANE_LENGTH
#define YY_LANE_LENGTH 1024
#endif
#if YY_LANE_LENGTH > 0 && !YY_HAS_HOOKS && defined __GNUC__ && defined __BYTE_ORDER__ && \
    __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define YY_SCANS_AHEAD
#define YY_BLOCK_LENGTH (8 * YY_LANE_LENGTH)
#define YY_GLANCE (YY_LANE_LENGTH < 32 ? YY_LANE_LENGTH : 32) /* the bytes that are compared at once */

/* By start condition: whether lanes are likely to pay. */
static const unsigned char yy_uses_lanes[YY_CONDITION_COUNT] = {
    @{lanes}
};

struct yy_block {
    short yy_states[1 + YY_BLOCK_LENGTH]; /* the first stands before the trail */
    char yy_copy[YY_BLOCK_LENGTH];
    /* A bit for each place: whether a token ends before it, and whether that one is to be handed over. */
    unsigned char yy_marks[YY_LANE_LENGTH + sizeof(long)], yy_ends[YY_LANE_LENGTH + sizeof(long)];
};

/* Loads and stores are what limit the lanes, so each takes two bytes and leaves two states at a time. */
static YY_INLINE size_t yy_step_twice(size_t yy_state, const char *yy_text, short *yy_trail) {
    unsigned short yy_bytes;
    unsigned yy_states;
    memcpy(&yy_bytes, yy_text, 2);
    yy_states = YY_STEP(yy_state, yy_bytes);
    yy_state = YY_STEP(yy_states, yy_bytes >> 8);
    yy_states |= (unsigned) yy_state << 16;
    memcpy(yy_trail, &yy_states, 4);
    return yy_state;
}

#define YY_STEP_LANE(lane) \
    yy_state##lane = yy_step_twice(yy_state##lane, yy_text + lane * YY_LANE_LENGTH, yy_trail + lane * YY_LANE_LENGTH)

/* `yy_soon` is text that will be wanted next, to fetch into the cache meanwhile. */
static YY_NOINLINE void yy_run_lanes(const char *yy_text, unsigned yy_begin, short *yy_trail, const char *yy_soon) {
    size_t yy_state0 = yy_begin, yy_state1 = yy_begin, yy_state2 = yy_begin, yy_state3 = yy_begin;
    size_t yy_state4 = yy_begin, yy_state5 = yy_begin, yy_state6 = yy_begin, yy_state7 = yy_begin;
    const char *const yy_end = yy_text + YY_LANE_LENGTH;
    int yy_lane;
    for (; yy_text < yy_end; yy_text += 2, yy_trail += 2, yy_soon += 16) {
        __builtin_prefetch(yy_soon);
        YY_STEP_LANE(0);
        YY_STEP_LANE(1);
        YY_STEP_LANE(2);
        YY_STEP_LANE(3);
        YY_STEP_LANE(4);
        YY_STEP_LANE(5);
        YY_STEP_LANE(6);
        YY_STEP_LANE(7);
    }
    for (yy_lane = 0; yy_lane < 8; ++yy_lane, yy_trail += YY_LANE_LENGTH) yy_trail[-1] = YY_FIRST_STOP;
}

@include yylex/engine/marks.c

/* Scans the block at the cursor if that is worth while, and says where to try next. */
@{private}YY_NOINLINE void @{class}yy_look_ahead(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    struct yy_block *yy_block;
    char *yy_from, *yy_to;
    yy_b->yy_next_block = yy_b->yy_end;
    if (yy_b->yy_end - yy_b->yy_ch_buf < YY_BLOCK_LENGTH || yy_b->yy_end - yy_b->yy_cursor < YY_LANE_LENGTH) return;
    yy_b->yy_next_block = yy_b->yy_cursor + YY_LANE_LENGTH / 4;
    if (!yy_uses_lanes[YY_START]) return;
    /* A short stay in another start condition, as for a comment, is not worth a block. */
    if (YY_START != 0 && YY_START != yy_b->yy_usual_condition && ++yy_b->yy_waits < 8) return;
    yy_reserve(&yy_b->yy_block, sizeof *yy_block@{last_arg});
    yy_block = (struct yy_block *) yy_b->yy_block.yy_items;

    /* The last block reaches back, so that all have the same length. */
    yy_from = yy_b->yy_end - yy_b->yy_cursor < YY_BLOCK_LENGTH ? yy_b->yy_end - YY_BLOCK_LENGTH : yy_b->yy_cursor;
    yy_to = yy_from + YY_BLOCK_LENGTH;
    yy_b->yy_block_start = yy_from;
    yy_b->yy_next_block = yy_to - YY_GLANCE;
    yy_b->yy_block_condition = yy_b->yy_usual_condition = YY_START;
    yy_b->yy_waits = 0;
    memcpy(yy_block->yy_copy, yy_from, YY_BLOCK_LENGTH);
    yy_run_lanes(yy_block->yy_copy, yy_start_state[2 * YY_START], yy_block->yy_states + 1,
                 yy_b->yy_end - yy_to < YY_BLOCK_LENGTH ? yy_from : yy_to);
    yy_find_marks(yy_block);
}
#endif

