#define YY_LOWEST_BIT(mask) __builtin_ctzl(mask)
#define YY_HIGHEST_BIT(mask) ((YY_WINDOW_LENGTH - 1) ^ __builtin_clzl(mask))

/* The states this near to YY_FIRST_MARKED match rules whose actions are empty. Both numbers fit a signed char. */
#define YY_SILENT_BELOW @{silent_below}
#define YY_SILENT_FROM @{silent_from}

/* Gives a bit for each place of the window whose state is marked, and likewise for the silent states. */
static YY_INLINE unsigned long yy_find_marks(const short *yy_trail, unsigned long *yy_silent) {
    unsigned long yy_unmarked = 0;
    int yy_place;
#if defined __SSE2__ && !defined YY_NO_VECTORS
    typedef short yy_shorts __attribute__((__vector_size__(16)));
    typedef signed char yy_bytes __attribute__((__vector_size__(16)));
    typedef char yy_chars __attribute__((__vector_size__(16)));
    YY_UNROLL
    for (yy_place = 0; yy_place < YY_WINDOW_LENGTH; yy_place += 16) {
        yy_shorts yy_low, yy_high;
        yy_bytes yy_distance; /* from YY_FIRST_MARKED; packing saturates it */
        memcpy(&yy_low, yy_trail + yy_place, 16);
        memcpy(&yy_high, yy_trail + yy_place + 8, 16);
        yy_distance = (yy_bytes) __builtin_ia32_packsswb128(yy_low - YY_FIRST_MARKED, yy_high - YY_FIRST_MARKED);
        yy_unmarked |= (unsigned long) (unsigned) __builtin_ia32_pmovmskb128((yy_chars) yy_distance) << yy_place;
        yy_distance = (yy_bytes) ((yy_distance >= -YY_SILENT_BELOW) & (yy_distance < YY_SILENT_FROM));
        *yy_silent |= (unsigned long) (unsigned) __builtin_ia32_pmovmskb128((yy_chars) yy_distance) << yy_place;
    }
#else
    for (yy_place = 0; yy_place < YY_WINDOW_LENGTH; ++yy_place) {
        const int yy_distance = yy_trail[yy_place] - YY_FIRST_MARKED;
        yy_unmarked |= (unsigned long) (yy_distance < 0) << yy_place;
        *yy_silent |= (unsigned long) ((yy_distance >= -YY_SILENT_BELOW) & (yy_distance < YY_SILENT_FROM)) << yy_place;
    }
#endif
    return ~yy_unmarked;
}

/* Moves the window on until a token ends in it that is not to be passed over. Gives where that token starts.
 * It cannot leave the block, which ends in stops. */
static YY_NOINLINE long yy_next_window(YY_BUFFER_STATE yy_b) {
    unsigned long yy_marks = yy_b->yy_marks, yy_silent = yy_b->yy_silent, yy_ends;
    long yy_window = yy_b->yy_window, yy_start = 0;
    do {
        const unsigned long yy_carry = yy_silent >> (YY_WINDOW_LENGTH - 1);
        if (yy_marks) yy_start = yy_window + YY_HIGHEST_BIT(yy_marks);
        yy_window += YY_WINDOW_LENGTH;
        yy_silent = 0;
        yy_marks = yy_find_marks(YY_TRAIL(yy_b) + yy_window, &yy_silent);
        if (YY_HAS_HOOKS) yy_silent = 0;
        yy_ends = yy_marks & ~(yy_silent << 1 | yy_carry);
    } while (!yy_ends);
    yy_b->yy_window = yy_window;
    yy_b->yy_marks = yy_marks;
    yy_b->yy_silent = yy_silent;
    yy_b->yy_ends = yy_ends;
    yy_marks &= ~yy_ends & (yy_ends - 1);
    return yy_marks ? yy_window + YY_HIGHEST_BIT(yy_marks) : yy_start;
}

/* Runs the automaton from the cursor, rewriting the trail until they meet. It gives up, leaving two stops, after about
 * twice as many bytes as the scanner has advanced since the last time, so that all these runs take linear time. */
static void yy_rejoin(YY_BUFFER_STATE yy_b) {
    const char *const yy_text = YY_BLOCK_COPY(yy_b);
    short *const yy_trail = YY_TRAIL(yy_b);
    unsigned yy_state = yy_start_state[2 * yy_b->yy_block_condition + (yy_b->yy_at_bol != 0)];
    long yy_place = yy_b->yy_cursor - yy_b->yy_block;
    long yy_limit = yy_place + 32 + 2 * (yy_b->yy_cursor - yy_b->yy_last_rejoin);
    if (yy_limit > YY_BLOCK_LENGTH - 2) yy_limit = YY_BLOCK_LENGTH - 2;
    if (yy_place >= yy_limit || yy_text[yy_place] != yy_b->yy_held) return;
    yy_b->yy_trail_at_bol = yy_b->yy_at_bol;
    yy_b->yy_last_rejoin = yy_b->yy_cursor;
    yy_b->yy_is_in_step = 1;
    /* An empty window that ends at the cursor. Its last place counts as silent, so that no token ends there. */
    yy_b->yy_window = yy_place - YY_WINDOW_LENGTH;
    yy_b->yy_marks = 0;
    yy_b->yy_silent = ~0UL;
    for (; yy_place < yy_limit && (yy_state = YY_STEP(yy_state, yy_text[yy_place])) < YY_FIRST_STOP; ++yy_place) {
        if (yy_trail[yy_place] == (short) yy_state) return;
        yy_trail[yy_place] = (short) yy_state;
    }
    yy_trail[yy_place] = yy_trail[yy_place + 1] = YY_FIRST_STOP;
}

/* Whether the buffer still holds what the trail has read, up to and including `yy_last`. The byte at the cursor is
 * known to: it was compared with the token before, and is kept in yy_held. */
static YY_INLINE int yy_is_unchanged(YY_BUFFER_STATE yy_b, long yy_last) {
    const long yy_first = yy_b->yy_cursor + 1 - yy_b->yy_block;
    const char *const yy_now = yy_b->yy_cursor + 1, *const yy_then = YY_BLOCK_COPY(yy_b) + yy_first;
    /* A fixed length takes a few instructions and no loop. Comparing too much does no harm. */
    if (yy_last - yy_first < 32 && yy_first <= YY_BLOCK_LENGTH - 32) return memcmp(yy_now, yy_then, 32) == 0;
    return memcmp(yy_now, yy_then, (size_t) (yy_last + 1 - yy_first)) == 0;
}
