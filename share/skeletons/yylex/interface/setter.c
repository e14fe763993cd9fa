@if plain
void yyset_@{name}(@{type}yy_value) { @{variable} = yy_value; }
@else
void yyset_@{name}(@{type}yy_value@{last_param}) {
    @{enter}
@if per_buffer
    if (!YY_CURRENT_BUFFER) YY_FAIL("yyset_@{name} called with no buffer");
@end
    @{variable} = yy_value;
}

@end
