// The names by which the C parser knows the parts of the class.
typedef @{qualified_class} yyparser_t;
typedef yyparser_t::symbol_kind_type yysymbol_kind_t;
enum { @{API}EMPTY = -2 };

@include yyparse/cpp/exceptions.hpp

@if locations
static void yyerror(const yyparser_t::location_type* yyat@{formals}, const char* yymessage) {
    @{use_parameters}
    yyparser.error(*yyat, yymessage);
}
@else
static void yyerror(@{parse_formals}, const char* yymessage) {
    @{use_parameters}
    yyparser.error(yymessage);
}
@end
