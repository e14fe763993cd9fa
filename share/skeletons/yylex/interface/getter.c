@{type}yyget_@{name}(@{param}) {
    @{enter}
@if per_buffer
    return YY_CURRENT_BUFFER ? @{variable} : 0;
@else
    return @{variable};
@end
}

