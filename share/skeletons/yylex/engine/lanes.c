/* ---- Scanning ahead ----
 *
 * Matching one token waits for a table load at each byte, and then mispredicts where the token ends. So a block of the
 * text that is already in the buffer is cut into eight lanes, which are stepped together with no branch, leaving a
 * trail of the state after each byte. Tokens are then read off the trail's marked states.
 *
 * Each lane guesses that a token starts where it does, and a wrong guess does no harm. Every state of the trail
 * follows from the one before, except after two stops. So once a run from the cursor meets the trail, the trail is
 * right up to the next stop, and only that much is ever used. At a stop, or when an action moves the cursor or changes
 * the start condition, the scanner falls out of step, and yy_match finds a token before it tries to meet the trail
 * again.
 *
 * The program's own code runs between any two tokens, and could make the trail untrue. So the trail describes a copy
 * of the block, and yy_take_ahead checks for each token all that the trail rests on: the scanner, the start condition,
 * the start of a line, and that the text still equals the copy. Only this engine can move the cursor. */

/* The text behind the cursor has often been changed, so the trail is not worth meeting there. */
static void yy_fall_out_of_step(YY_BUFFER_STATE yy_b) {
    yy_b->yy_is_in_step = 0;
    yy_b->yy_ends = 0;
    if (yy_b->yy_trusted < yy_b->yy_cursor) yy_b->yy_trusted = yy_b->yy_cursor;
}

/* An action is about to move the cursor. If the trail was rejoined in vain, it is left alone for a while. */
static void yy_before_moving(YY_BUFFER_STATE yy_b) {
    if (yy_b->yy_is_in_step && yy_b->yy_cursor == yy_b->yy_last_rejoin)
        yy_b->yy_trusted = yy_b->yy_block_end - yy_b->yy_cursor > 64 ? yy_b->yy_cursor + 64 : yy_b->yy_block_end;
    yy_fall_out_of_step(yy_b);
}

/* Leaves the rest of the block to yy_match. Scanning it again at once could cost a block for each token. */
static void yy_give_up_block(YY_BUFFER_STATE yy_b) {
    yy_b->yy_trusted = yy_b->yy_block_end;
    yy_fall_out_of_step(yy_b);
}

static void yy_forget_ahead(YY_BUFFER_STATE yy_b) {
    yy_b->yy_block = yy_b->yy_block_end = yy_b->yy_ch_buf;
    yy_give_up_block(yy_b);
}

@if lanes
/* With 0, the scanner never looks ahead. Otherwise it must be even, and at least 4. */
#ifndef YY_LANE_LENGTH
#define YY_LANE_LENGTH 1024
#endif
#if YY_LANE_LENGTH > 0 && defined __GNUC__ && defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define YY_SCANS_AHEAD
#define YY_BLOCK_LENGTH (8 * YY_LANE_LENGTH)

/* The trail is read through a window of as many places as a mask has bits, which may reach past the block. */
#define YY_WINDOW_LENGTH ((int) (8 * sizeof(unsigned long)))
#define YY_TRAIL_LENGTH (YY_BLOCK_LENGTH + YY_WINDOW_LENGTH)
#define YY_TRAIL(buffer) ((short *) (buffer)->yy_trail.yy_items)
#define YY_BLOCK_COPY(buffer) ((char *) (YY_TRAIL(buffer) + YY_TRAIL_LENGTH))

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
static YY_NOINLINE void yy_run_lanes(const char *yy_text, unsigned yy_start, short *yy_trail, const char *yy_soon) {
    size_t yy_state0 = yy_start, yy_state1 = yy_start, yy_state2 = yy_start, yy_state3 = yy_start;
    size_t yy_state4 = yy_start, yy_state5 = yy_start, yy_state6 = yy_start, yy_state7 = yy_start;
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
    for (yy_lane = 0; yy_lane < 8; ++yy_lane, yy_trail += YY_LANE_LENGTH) yy_trail[-2] = yy_trail[-1] = YY_FIRST_STOP;
}

/* Whether to scan another block. A short stay in another start condition, as for a comment, is not worth one. */
static int yy_wants_block(YY_BUFFER_STATE yy_b, int yy_condition) {
    if ((YY_BUF_MAX) < YY_BLOCK_LENGTH) return 0; /* only yy_match checks a token's length */
    if (yy_b->yy_cursor < yy_b->yy_block_end || yy_b->yy_is_interactive || yy_b->yy_failure_count > 0) return 0;
    if (yy_b->yy_end - yy_b->yy_ch_buf < YY_BLOCK_LENGTH || yy_b->yy_end - yy_b->yy_cursor < YY_LANE_LENGTH) return 0;
    return yy_condition == yy_b->yy_block_condition || ++yy_b->yy_tokens_elsewhere > 32;
}

static void yy_scan_block(YY_BUFFER_STATE yy_b, int yy_condition) {
    /* The last block reaches back, so that all have the same length. */
    const int yy_is_last = yy_b->yy_end - yy_b->yy_cursor < YY_BLOCK_LENGTH;
    yy_b->yy_block = yy_is_last ? yy_b->yy_end - YY_BLOCK_LENGTH : yy_b->yy_cursor;
    yy_b->yy_block_end = yy_b->yy_block + YY_BLOCK_LENGTH;
    yy_b->yy_block_condition = yy_condition;
    yy_b->yy_tokens_elsewhere = 0;
    yy_b->yy_trusted = yy_b->yy_last_rejoin = yy_b->yy_cursor;
    memset(YY_TRAIL(yy_b) + YY_BLOCK_LENGTH, 0, YY_WINDOW_LENGTH * sizeof(short));
    memcpy(YY_BLOCK_COPY(yy_b), yy_b->yy_block, YY_BLOCK_LENGTH);
    yy_run_lanes(YY_BLOCK_COPY(yy_b), yy_start_state[2 * yy_condition], YY_TRAIL(yy_b),
                 yy_b->yy_end - yy_b->yy_block_end < YY_BLOCK_LENGTH ? yy_b->yy_block : yy_b->yy_block_end);
}

@include yylex/engine/trail.c
#endif
@end

