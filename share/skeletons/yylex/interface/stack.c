/* ---- The stack of start conditions ---- */

@if has_yy_push_state
@{optional}void @{class}yy_push_state(int yy_condition@{last_param}) {
    @{enter}
    yy_reserve(&yy_my.yy_conditions, ((size_t) yy_my.yy_condition_count + 1) * sizeof(int)@{last_arg});
    ((int *) yy_my.yy_conditions.yy_items)[yy_my.yy_condition_count++] = YY_START;
    BEGIN yy_condition;
}

@end
@if has_yy_pop_state
@{optional}void @{class}yy_pop_state(@{param}) {
    @{enter}
    if (yy_my.yy_condition_count == 0) {
        YY_FAIL("start-condition stack underflow");
    } else {
        BEGIN ((int *) yy_my.yy_conditions.yy_items)[--yy_my.yy_condition_count];
    }
}

@end
@if has_yy_top_state
@{optional}int @{class}yy_top_state(@{param}) {
    @{enter}
    if (yy_my.yy_condition_count == 0) return YY_START;
    return ((int *) yy_my.yy_conditions.yy_items)[yy_my.yy_condition_count - 1];
}

@end
