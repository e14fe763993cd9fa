/* ---- What the first section can redefine ---- */

@if unistd
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
@end
@if not cpp
#if defined __STRICT_ANSI__ && !defined __cplusplus
int (fileno)(FILE *); /* POSIX has it, but a strict compiler hides it */
#endif

@end
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
/* The most bytes that one token, with what is read past it, may take. yyleng is an int. */
#ifndef YY_BUF_MAX
#define YY_BUF_MAX 0x7FFFFFF0
#endif
@if array
#ifndef YYLMAX
#define YYLMAX 8192
#endif
@end
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef ECHO
@if cpp
#define ECHO LexerOutput(yytext, yyleng)
@else
#define ECHO do { if (fwrite(yytext, (size_t) yyleng, 1, yyout)) {} } while (0)
#define YY_ECHO_IS_HARMLESS 1
@end
#endif
#ifndef YY_ECHO_IS_HARMLESS
#define YY_ECHO_IS_HARMLESS 0
#endif

#ifndef YY_FATAL_ERROR
@if cpp
#define YY_FATAL_ERROR(message) LexerError(message)
@else
#define YY_FATAL_ERROR(message) yy_fatal_error(message@{last_arg})
@end
#endif

/* Whether the user's code runs even for a match whose action is empty. */
@if hooks_among_rules
#define YY_HAS_HOOKS 1
@else
#if defined YY_USER_ACTION || defined YY_BREAK
#define YY_HAS_HOOKS 1
#else
#define YY_HAS_HOOKS 0
#endif
@end
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

