/* An LR parser that parsegen (Cibolo) made from @{source}. Change that file rather than this one.
   Every name that is the parser's own starts with yy or YY. */

/* It behaves as a parser of this release of bison does. */
#define YYBISON @{bison_number}
#define YYBISON_VERSION "@{bison_version}"
#define YYSKELETON_NAME "@{skeleton}"
#define YYPURE @{purity}
@if push
#define YYPUSH 1
@else
#define YYPUSH 0
@end
@if pull
#define YYPULL 1
@else
#define YYPULL 0
@end

@{code_top}
@{renames}
@{code_before_union}

@include yyparse/common/macros.c

@if header_include
#include @{header_include}
@elif glr_class
@include yyparse/glr/class.hpp
@else
@include yyparse/c/interface.h
@end

@if glr_class
@include yyparse/glr/bridge.cpp
@else
/* The symbols: terminals, then nonterminals. */
enum yysymbol_kind_t {
    @{symbol_kinds}
};
typedef enum yysymbol_kind_t yysymbol_kind_t;
@end

@{code_after_union}
@{code_unqualified}

#include <stddef.h>
@# Users' code leans on the headers that bison's parsers include, and when they include them.
#ifndef __PTRDIFF_MAX__
# include <limits.h>
# if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#  include <stdint.h>
# endif
#endif
@if glr
#include <limits.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
@end
@if asserts
#include <assert.h>
@end

#ifndef YYSIZE_T
# define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T ptrdiff_t
#endif

@include yyparse/common/translation.c

/* Hints, so that the compiler lays the usual path out straight. */
#ifdef __GNUC__
# define YY_OFTEN(Condition) __builtin_expect(!!(Condition), 1)
# define YY_SELDOM(Condition) __builtin_expect(!!(Condition), 0)
#else
# define YY_OFTEN(Condition) (Condition)
# define YY_SELDOM(Condition) (Condition)
#endif

#define YYNTOKENS @{token_count}
#define YYNNTS @{nonterminal_count}
#define YYNRULES @{rule_count}
#define YYNSTATES @{state_count}
#define YYFINAL @{final_state}
#define YYMAXUTOK @{highest_code}

@include yyparse/common/tables.c

@if simple and not token_table
#if @{API}DEBUG
@include yyparse/common/names.c
#endif
@else
@include yyparse/common/names.c
@end

@include yyparse/c/stack.c

@include yyparse/c/trace.c

@if verbose or detailed
@include yyparse/c/strings.c
@end
@include yyparse/common/lookup.c
@include yyparse/c/symbols.c

@include yyparse/c/actions.c

@if glr
@include yyparse/glr/engine.c

@end
@if push
@include yyparse/c/push.c

@end
@include yyparse/c/parse.c
@if first_start
@{start_functions}

int yyparse(@{parse_formals})
{
    return @{prefix}parse_@{first_start}(@{parse_arguments}).yystatus;
}
@end
@if push and pull

@include yyparse/c/pull.c
@end
@if glr_class
@include yyparse/glr/members.cpp
@end
@{epilogue}
