symbol_type(int yycode, @{type} yyvalue@{location_formal}) {
    value.emplace< @{type} >(YY_MOVE(yyvalue));
    yyset_(yytranslate_(yycode)@{location_argument});
}
