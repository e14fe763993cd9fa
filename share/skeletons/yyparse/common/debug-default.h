/* Whether the parser can trace its steps. */
#ifndef @{API}DEBUG
@if api_prefixed
# if !defined YYDEBUG
#  define @{API}DEBUG @{trace_default}
# elif YYDEBUG
#  define @{API}DEBUG 1
# else
#  define @{API}DEBUG 0
# endif
@else
# define YYDEBUG @{trace_default}
@end
#endif
