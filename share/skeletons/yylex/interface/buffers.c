/* ---- Switching between buffers ---- */

@if not cpp
YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size@{last_param}) {
    return yy_make_buffer(yy_file, yy_size@{last_arg});
}

void yyrestart(FILE *yy_file@{last_param}) {
    yy_restart(yy_file@{last_arg});
}

@end
void @{class}yy_delete_buffer(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    if (!yy_b) return;
    if (yy_b == yy_my.yy_buffer) yy_my.yy_buffer = NULL;
    if (yy_b->yy_buffer_status == YY_BUFFER_NEW) yy_adopt(yy_b);
    if (yy_b->yy_is_our_buffer) yyfree(yy_b->yy_ch_buf@{last_arg});
    if (yy_b->yy_block.yy_items) yyfree(yy_b->yy_block.yy_items@{last_arg});
    if (yy_b->yy_failures.yy_items) yyfree(yy_b->yy_failures.yy_items@{last_arg});
    if (yy_b->yy_failed_text.yy_items) yyfree(yy_b->yy_failed_text.yy_items@{last_arg});
    yyfree(yy_b@{last_arg});
}

void @{class}yy_flush_buffer(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    if (!yy_b) return;
    yy_empty(yy_b);
    if (yy_b == yy_my.yy_buffer) yy_make_current(yy_b@{last_arg});
}

void @{class}yy_switch_to_buffer(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    if (yy_b == yy_my.yy_buffer) return;
    yy_make_current(yy_b@{last_arg});
    yy_my.yy_has_switched = 1;
}

void @{class}yypush_buffer_state(YY_BUFFER_STATE yy_b@{last_param}) {
    @{enter}
    if (!yy_b) return;
    if (yy_my.yy_buffer) {
        yy_reserve(&yy_my.yy_suspended, (yy_my.yy_suspended_count + 1) * sizeof yy_b@{last_arg});
        ((YY_BUFFER_STATE *) yy_my.yy_suspended.yy_items)[yy_my.yy_suspended_count++] = yy_my.yy_buffer;
    }
    yy_switch_to_buffer(yy_b@{last_arg});
}

void @{class}yypop_buffer_state(@{param}) {
    @{enter}
    if (!yy_my.yy_buffer) return;
    yy_delete_buffer(yy_my.yy_buffer@{last_arg});
    if (yy_my.yy_suspended_count > 0)
        yy_switch_to_buffer(((YY_BUFFER_STATE *) yy_my.yy_suspended.yy_items)[--yy_my.yy_suspended_count]@{last_arg});
}

/* Frees all that the engine holds, and leaves it as new. */
@{private}void @{class}yy_release(@{param}) {
    @{enter}
    while (yy_my.yy_buffer) yypop_buffer_state(@{arg});
    if (yy_my.yy_suspended.yy_items) yyfree(yy_my.yy_suspended.yy_items@{last_arg});
    if (yy_my.yy_conditions.yy_items) yyfree(yy_my.yy_conditions.yy_items@{last_arg});
    if (yy_my.yy_path.yy_items) yyfree(yy_my.yy_path.yy_items@{last_arg});
    if (yy_my.yy_lexeme_ends.yy_items) yyfree(yy_my.yy_lexeme_ends.yy_items@{last_arg});
    memset(&yy_my, 0, sizeof yy_my);
}

