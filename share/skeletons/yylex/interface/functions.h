@# These come after the first section's code, which declares the types that they use.
#ifndef YY_DECL
int @{prefix}lex(@{yylex_params});
#endif
int @{prefix}lex_destroy(@{param});
@if reentrant
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE @{extra_type}
#endif
int @{prefix}lex_init(yyscan_t *yy_result);
int @{prefix}lex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result);
@end
@{accessor_declarations}
@if wrap

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C"
#endif
int @{prefix}wrap(@{param});
#endif
@end

