
@{prefix}parse_@{start}_t @{prefix}parse_@{start}(@{parse_formals})
{
    static yyvalue_t yynone;
    yyvalue_t yyparsed = yynone;
    @{prefix}parse_@{start}_t yyoutcome;
    yyoutcome.yystatus = yyparse_from(@{start_token}, &yyparsed, &yyoutcome.yynerrs@{arguments});
    yyoutcome.yyvalue = @{start_value};
    return yyoutcome;
}
