/* ---- What actions can use ---- */

@if reentrant
#define yy_my (yyg->yy_engine_r)
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (yy_my.yy_buffer->yy_bs_lineno)
#define yycolumn (yy_my.yy_buffer->yy_bs_column)

@elif cpp
#define yy_my (*yy_my_engine)

@end
@if names_engine
@include yylex/interface/private-names.h
@else
#define BEGIN yy_my.yy_condition =
#define YY_START (yy_my.yy_condition)
@end
#define YYSTATE YY_START
@if reentrant
#define yyless(n) yy_give_back((int) (n), yyg)
@else
#define yyless(n) yy_give_back((int) (n))
@end
#define unput(c) yyunput((c), yytext@{last_arg})
@if more
#define yymore() (yy_my.yy_wants_more = 1)
@end
@if reject
#define REJECT { yy_act = yy_reject(@{arg}); goto yy_perform; }
@end
@if not wrap and reentrant
#define yywrap(yyscanner) 1
@elif not wrap and plain
#define yywrap() 1
@end
@if not wrap
#define YY_SKIP_YYWRAP
@end

#define YY_CURRENT_BUFFER (yy_my.yy_buffer)
#define YY_CURRENT_BUFFER_LVALUE YY_CURRENT_BUFFER
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER@{last_arg})
#define YY_NEW_FILE yyrestart(yyin@{last_arg})
#define yy_new_buffer yy_create_buffer
#define YY_AT_BOL() (YY_CURRENT_BUFFER->yy_at_bol)
#define yy_set_bol(holds) (yy_current_buffer(@{arg})->yy_at_bol = (holds) != 0)
#define yy_set_interactive(holds) (yy_current_buffer(@{arg})->yy_is_interactive = (holds) != 0)

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES @{rule_count} /* the last is the default rule */
#define YY_STATE_EOF(condition) (YY_NUM_RULES + 2 + (condition))
#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#ifndef yyconst
#define yyconst const
#endif
@if debug
#define FLEX_DEBUG
@end
@if cpp and not batch
#define YY_INTERACTIVE
@end

