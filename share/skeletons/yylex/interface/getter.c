@if plain
@{type}yyget_@{name}(void) { return @{variable}; }
@else
@{type}yyget_@{name}(@{param}) {
    @{enter}
@if per_buffer
    return YY_CURRENT_BUFFER ? @{variable} : 0;
@else
    return @{variable};
@end
}

@end
