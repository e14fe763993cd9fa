/* YY_ translates the parser's own messages. */
#ifndef YY_
# if defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#  include <libintl.h>
#  define YY_(Message) dgettext("bison-runtime", Message)
# else
#  define YY_(Message) Message
# endif
#endif
