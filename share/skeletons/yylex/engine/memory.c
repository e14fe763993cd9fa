/* ---- Memory, and giving up ---- */

@if has_yyalloc
void *yyalloc(yy_size_t yy_size@{last_param}) {
    @{enter}
    return malloc(yy_size);
}

@end
@if has_yyrealloc
void *yyrealloc(void *yy_memory, yy_size_t yy_size@{last_param}) {
    @{enter}
    return realloc(yy_memory, yy_size);
}

@end
@if has_yyfree
void yyfree(void *yy_memory@{last_param}) {
    @{enter}
    free(yy_memory);
}

@end
@if not cpp
@{optional}YY_NORETURN void yy_fatal_error(const char *yy_message@{last_param}) {
    @{enter}
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

@end
/* The scanner cannot go on, even if the user's YY_FATAL_ERROR comes back. That may count on a string literal. */
#define YY_FAIL(message) do { YY_FATAL_ERROR(message); exit(YY_EXIT_FAILURE); } while (0)

@{private}void *@{class}yy_resize(void *yy_memory, size_t yy_size@{last_param}) {
    @{enter}
    yy_memory = yy_memory ? yyrealloc(yy_memory, yy_size@{last_arg}) : yyalloc(yy_size@{last_arg});
    if (!yy_memory) YY_FAIL("out of dynamic memory in the scanner");
    return yy_memory;
}

@{private}void @{class}yy_reserve(struct yy_vector *yy_v, size_t yy_bytes@{last_param}) {
    if (yy_bytes <= yy_v->yy_bytes) return;
    yy_v->yy_items = yy_resize(yy_v->yy_items, 2 * yy_bytes@{last_arg});
    yy_v->yy_bytes = 2 * yy_bytes;
}

