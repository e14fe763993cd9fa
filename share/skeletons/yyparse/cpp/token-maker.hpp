static symbol_type make_@{name}(@{formals}) {
    symbol_type yysym;
@if type
    yysym.value.emplace< @{type} >(YY_MOVE(yyvalue));
@end
    yysym.yyset_(symbol_kind::@{kind}@{location_argument});
    return yysym;
}
