/* ---- Failures ----
 *
 * Finding the longest match may read far past it, and doing so for token after token takes quadratic time. It is
 * enough to remember the pairs of a state and a place from which no rule was matched, and to stop on meeting one
 * (Reps, "Maximal-munch tokenization in linear time", 1998). The pairs of one failed run follow from its first, so
 * only the state of each run at one place, yy_failures_at, is kept, and is stepped along with the scanner.
 * That place is never behind the cursor, so no action changes the text that the runs have yet to read. */

#define YY_DEAD_RUN (-1)

/* A run that fails within this many bytes is cheaper to repeat than to remember. */
#ifndef YY_SHORT_FAILURE
#define YY_SHORT_FAILURE 32
#endif

/* yy_failures has room for this many runs, and then for a copy of them that yy_match steps. */
#define YY_MOST_FAILURES (YY_STATE_COUNT + 1)

/* Steps the runs over one byte, and tells whether one of them is then in `yy_state`. */
static int yy_step_runs(int *yy_runs, int yy_count, char yy_byte, unsigned yy_state) {
    int yy_met = 0;
    for (; yy_count > 0; --yy_count, ++yy_runs) {
        const unsigned yy_to = *yy_runs == YY_DEAD_RUN ? YY_STATE_COUNT : (unsigned) YY_STEP(*yy_runs, yy_byte);
        *yy_runs = yy_to < YY_FIRST_MARKED ? (int) yy_to : YY_DEAD_RUN;
        yy_met |= *yy_runs == (int) yy_state;
    }
    return yy_met;
}

/* Brings the runs up to `yy_place`, and drops those that end before it. */
static void yy_advance_failures(YY_BUFFER_STATE yy_b, const char *yy_place) {
    int yy_run, yy_alive = 0;
    if (yy_b->yy_failure_count == 0) return;
    for (; yy_b->yy_failures_at < yy_place; ++yy_b->yy_failures_at)
        yy_step_runs(yy_b->yy_failures, yy_b->yy_failure_count, *yy_b->yy_failures_at, 0);
    for (yy_run = 0; yy_run < yy_b->yy_failure_count; ++yy_run)
        if (yy_b->yy_failures[yy_run] != YY_DEAD_RUN) yy_b->yy_failures[yy_alive++] = yy_b->yy_failures[yy_run];
    yy_b->yy_failure_count = yy_alive;
}

/* Notes that nothing more is matched after reaching `yy_state` at `yy_place`. Runs that have met become one. */
static void yy_add_failure(YY_BUFFER_STATE yy_b, unsigned yy_state, char *yy_place) {
    int *yy_runs = yy_b->yy_failures;
    int yy_new = (int) yy_state, yy_run, yy_distinct = 0;
    yy_advance_failures(yy_b, yy_place);
    if (yy_b->yy_failure_count == 0) yy_b->yy_failures_at = yy_place;
    for (; yy_place < yy_b->yy_failures_at; ++yy_place) yy_step_runs(&yy_new, 1, *yy_place, 0);
    yy_runs[yy_b->yy_failure_count++] = yy_new;
    for (yy_run = 0; yy_run < yy_b->yy_failure_count; ++yy_run) {
        int yy_other = 0;
        while (yy_other < yy_distinct && yy_runs[yy_other] != yy_runs[yy_run]) ++yy_other;
        if (yy_other == yy_distinct) yy_runs[yy_distinct++] = yy_runs[yy_run];
    }
    yy_b->yy_failure_count = yy_distinct;
    yy_forget_ahead(yy_b);
}

