typedef struct {
    @{start_type} yyvalue; /* the caller's, if yystatus is 0 */
    int yystatus;
    int yynerrs;
} @{prefix}parse_@{start}_t;
@{prefix}parse_@{start}_t @{prefix}parse_@{start}(@{parse_formals});
