#define YY_LOWEST_BIT(bits) ((size_t) __builtin_ctzl(bits))
#define YY_HIGHEST_BIT(bits) ((8 * sizeof(long) - 1) ^ (size_t) __builtin_clzl(bits))

/* The bits of a place and of as many after it as one load gives. */
static YY_INLINE unsigned long yy_bits_from(const unsigned char *yy_map, size_t yy_place) {
    unsigned long yy_bits;
    memcpy(&yy_bits, yy_map + yy_place / 8, sizeof yy_bits);
    return yy_bits >> yy_place % 8;
}

/* Does what yy_step_to_end does, by reading the trail. Where that gives out, moves `yy_t` as far as it can. */
static YY_INLINE int yy_read_trail(YY_BUFFER_STATE yy_b, struct yy_token *yy_t) {
    const struct yy_block *const yy_block = (struct yy_block *) yy_b->yy_block.yy_items;
    char *const yy_cursor = yy_t->yy_begin;
    const size_t yy_place = (size_t) (yy_cursor - yy_b->yy_block_start);
    const short *yy_trail;
    size_t yy_begin, yy_end; /* from the cursor */
    unsigned long yy_ends;
    if (YY_EXPECT(yy_place >= YY_BLOCK_LENGTH - YY_GLANCE, 0)) return 0;
    yy_trail = yy_block->yy_states + 1 + yy_place;
    if (YY_EXPECT(yy_trail[0] != (short) yy_t->yy_state, 0)) return 0;

    /* The usual case has a fixed length, and so no loop. Comparing too much does no harm. */
    yy_ends = yy_bits_from(yy_block->yy_ends, yy_place) & ((2UL << (YY_GLANCE - 1)) - 2);
    if (YY_EXPECT(yy_ends && memcmp(yy_cursor + 1, yy_block->yy_copy + yy_place + 1, YY_GLANCE) == 0, 1)) {
        yy_end = YY_LOWEST_BIT(yy_ends);
        yy_begin = YY_HIGHEST_BIT(yy_bits_from(yy_block->yy_marks, yy_place) & ~yy_ends & (yy_ends - 1));
    } else {
        yy_end = 1; /* The search cannot leave the lane, which ends in a stop. */
        while ((yy_ends = yy_bits_from(yy_block->yy_ends, yy_place + yy_end)) == 0) yy_end += 8 * sizeof(long) - 7;
        yy_end += YY_LOWEST_BIT(yy_ends);
        for (yy_begin = yy_end - 1; yy_trail[yy_begin] < YY_FIRST_MARKED;) --yy_begin;
        if (memcmp(yy_cursor + 1, yy_block->yy_copy + yy_place + 1, yy_end) != 0) {
            yy_b->yy_block_condition = -1; /* Scanning it again at once could cost a block for each token. */
            return 0;
        }
    }
    yy_t->yy_begin = yy_cursor + yy_begin;
    yy_t->yy_end = yy_cursor + yy_end;
    yy_t->yy_state = (unsigned short) yy_trail[yy_end - 1];
    return yy_trail[yy_end] < YY_FIRST_STOP;
}
