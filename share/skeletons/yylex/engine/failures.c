/* ---- Failures ----
 *
 * Finding the longest match may read far past it, and doing so for token after token takes quadratic time. It is
 * enough to remember the pairs of a state and a place from which no rule was matched, and to stop on meeting one
 * (Reps, "Maximal-munch tokenization in linear time", 1998). The pairs of one failed run follow from its first, so
 * only the state of each run at one place, yy_failures_at, is kept, and is stepped along with the scanner.
 *
 * A run fails again only if it reads the same text again, and the program may write to the buffer. So a copy of that
 * text is kept. Once code has run that could write, the text is compared with the copy before it is relied on. */

#define YY_DEAD_RUN (-1)

/* A run that fails within this many bytes is cheaper to repeat than to remember. */
#ifndef YY_SHORT_FAILURE
#define YY_SHORT_FAILURE 32
#endif

struct yy_failure {
    int yy_state;
    size_t yy_reach; /* how many bytes from yy_failures_at it reads */
};

/* There is room for this many runs, and then for a copy of them that yy_match steps. */
#define YY_MOST_FAILURES (YY_STATE_COUNT + 1)
#define YY_FAILURES(buffer) ((struct yy_failure *) (buffer)->yy_failures.yy_items)

/* Steps the runs over one byte. Gives the reach of one that is then in `yy_state`, or 0. */
static size_t yy_step_runs(struct yy_failure *yy_run, int yy_count, char yy_byte, unsigned yy_state) {
    size_t yy_reach = 0;
    for (; yy_count > 0; --yy_count, ++yy_run) {
        if (yy_run->yy_state != YY_DEAD_RUN) yy_run->yy_state = (int) YY_STEP(yy_run->yy_state, yy_byte);
        if (yy_run->yy_state >= YY_FIRST_MARKED) yy_run->yy_state = YY_DEAD_RUN;
        if (yy_run->yy_state == (int) yy_state) yy_reach = yy_run->yy_reach;
    }
    return yy_reach;
}

/* Whether the `yy_length` bytes from yy_failures_at are those that the runs read. If not, the runs are forgotten. */
static int yy_confirm_failures(YY_BUFFER_STATE yy_b, size_t yy_length) {
    const size_t yy_copied = yy_b->yy_copy_end - yy_b->yy_copy_at;
    const char *const yy_copy = (char *) yy_b->yy_failed_text.yy_items + yy_b->yy_copy_at;
    if (!yy_b->yy_may_be_edited) return 1;
    if (memcmp(yy_b->yy_failures_at, yy_copy, yy_length < yy_copied ? yy_length : yy_copied) != 0)
        yy_b->yy_failure_count = 0;
    else if (yy_length >= yy_copied)
        yy_b->yy_may_be_edited = 0;
    return yy_b->yy_failure_count > 0;
}

/* Brings the runs up to `yy_place`, and drops those that end before it. */
static void yy_advance_failures(YY_BUFFER_STATE yy_b, const char *yy_place) {
    struct yy_failure *const yy_runs = YY_FAILURES(yy_b);
    int yy_run, yy_alive = 0;
    size_t yy_distance;
    if (yy_b->yy_failure_count == 0 || yy_place <= yy_b->yy_failures_at) return;
    yy_distance = (size_t) (yy_place - yy_b->yy_failures_at);
    if (!yy_confirm_failures(yy_b, yy_distance)) return;
    for (; yy_b->yy_failures_at < yy_place; ++yy_b->yy_failures_at)
        yy_step_runs(yy_runs, yy_b->yy_failure_count, *yy_b->yy_failures_at, 0);
    for (yy_run = 0; yy_run < yy_b->yy_failure_count; ++yy_run) {
        if (yy_runs[yy_run].yy_state == YY_DEAD_RUN || yy_runs[yy_run].yy_reach <= yy_distance) continue;
        yy_runs[yy_run].yy_reach -= yy_distance;
        yy_runs[yy_alive++] = yy_runs[yy_run];
    }
    yy_b->yy_failure_count = yy_alive;
    yy_b->yy_copy_at += yy_distance;
}

/* Notes that from `yy_state` at `yy_place` nothing is matched, for a reason that lies before `yy_stop`.
 * yy_failed_text must have room for the text between the two. */
static void yy_add_failure(YY_BUFFER_STATE yy_b, unsigned yy_state, char *yy_place, const char *yy_stop) {
    struct yy_failure *const yy_runs = YY_FAILURES(yy_b);
    struct yy_failure yy_new;
    int yy_run, yy_distinct = 0;
    yy_advance_failures(yy_b, yy_place);
    if (yy_b->yy_failure_count == 0) yy_b->yy_failures_at = yy_place;
    if (yy_stop <= yy_b->yy_failures_at) return;
    yy_new.yy_state = (int) yy_state;
    yy_new.yy_reach = (size_t) (yy_stop - yy_b->yy_failures_at);
    for (; yy_place < yy_b->yy_failures_at; ++yy_place) yy_step_runs(&yy_new, 1, *yy_place, 0);

    if (yy_b->yy_failure_count == 0 || !yy_confirm_failures(yy_b, yy_new.yy_reach) ||
        yy_b->yy_copy_at + yy_new.yy_reach > yy_b->yy_copy_end) {
        memcpy(yy_b->yy_failed_text.yy_items, yy_b->yy_failures_at, yy_new.yy_reach);
        yy_b->yy_copy_at = 0;
        yy_b->yy_copy_end = yy_new.yy_reach;
        yy_b->yy_may_be_edited = 0;
    }
    /* Runs that have met become one. */
    yy_runs[yy_b->yy_failure_count++] = yy_new;
    for (yy_run = 0; yy_run < yy_b->yy_failure_count; ++yy_run) {
        int yy_other = 0;
        while (yy_other < yy_distinct && yy_runs[yy_other].yy_state != yy_runs[yy_run].yy_state) ++yy_other;
        if (yy_other == yy_distinct) yy_runs[yy_distinct++] = yy_runs[yy_run];
    }
    yy_b->yy_failure_count = yy_distinct;
    yy_b->yy_block_condition = -1;
}

