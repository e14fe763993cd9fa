/* The yyerror of liby, as POSIX describes it. */
#include <stdio.h>

int yyerror(const char* message) {
    fprintf(stderr, "%s\n", message);
    return 0;
}
