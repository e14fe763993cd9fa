void yyset_@{name}(@{type}yy_value@{last_param}) {
    @{enter}
@if per_buffer
    if (!YY_CURRENT_BUFFER) yy_fail("yyset_@{name} called with no buffer", yyscanner);
@end
    @{variable} = yy_value;
}

