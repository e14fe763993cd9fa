@{command_line_macros}
/* The version of flex whose interface this is. */
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define YY_CIBOLO_VERSION "@{version}"
@if lex_compatible
#define YY_FLEX_LEX_COMPAT
@end

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#include <inttypes.h>
#endif
@if cpp
#include <cstdio>
#include <cstdlib>
#include <cstring>

@if prefixed
#undef yyFlexLexer
#define yyFlexLexer @{prefix}FlexLexer
@end
#include <FlexLexer.h>
#if !defined CIBOLO_FLEX_LEXER || CIBOLO_FLEX_LEXER != 1
#error "This needs Cibolo's FlexLexer.h: build under with-cibolo, or add -I$(with-cibolo --prefix)/include"
#endif
@end

