/* A scanner as production parsers have it: reentrant, prefixed, bridged to bison, and with its own allocator. */
%top{
#ifndef TYPES
#define TYPES
struct tally { int live, words; };
typedef union { int number; } YYSTYPE;
typedef struct { int line, column; } YYLTYPE;
#endif
}
%option reentrant bison-bridge bison-locations prefix="my_" extra-type="struct tally *" header-file="my.h"
%option noyyalloc noyyrealloc noyyfree nounput noinput stack noyy_top_state yylineno never-interactive
%x INNER
%{
#include "my.h"
#define YY_USER_ACTION yylloc->line = yylineno; yylloc->column = yycolumn; yycolumn += yyleng;
static void keep_first(yyscan_t scanner);
%}
%%
[0-9]+       { yylval->number = atoi(yytext); return 1; }
[a-z]+       { ++yyextra->words; return 2; }
"=="         { keep_first(yyscanner); return 3; }
<*>"("       yy_push_state(INNER, yyscanner);
<INNER>")"   yy_pop_state(yyscanner);
<*>.|\n      ;
%%
static void keep_first(yyscan_t yyscanner) {
    struct yyguts_t *yyg = (struct yyguts_t *) yyscanner;
    yyless(1);
}

int my_wrap(yyscan_t scanner) { return my_get_extra(scanner) != NULL; }
void *my_alloc(yy_size_t size, yyscan_t scanner) { ++my_get_extra(scanner)->live; return malloc(size); }
void *my_realloc(void *memory, yy_size_t size, yyscan_t scanner) { (void) scanner; return realloc(memory, size); }
void my_free(void *memory, yyscan_t scanner) { my_get_extra(scanner)->live -= memory != NULL; free(memory); }

int main(void) {
    struct tally tallies[2] = {{0, 0}, {0, 0}};
    const char *texts[2] = {"ab 12\n  (x(y)\nz) == c", "7 == seven\n8"};
    yyscan_t scanners[2];
    int which, open = 2;
    printf("%d", my_lex_init(NULL));
    printf(" %d\n", errno == EINVAL);
    for (which = 0; which < 2; ++which) {
        my_lex_init_extra(&tallies[which], &scanners[which]);
        printf("%d %d\n", my_get_lineno(scanners[which]), my_get_debug(scanners[which]));
        my__scan_string(texts[which], scanners[which]);
        my_set_lineno(10 * which, scanners[which]);
        my_set_column(0, scanners[which]);
    }
    for (which = 0; open > 0; which = 1 - which) {
        YYSTYPE value = {0};
        YYLTYPE place = {0, 0};
        const int token = my_lex(&value, &place, scanners[which]);
        printf("%d: %d '%s' %d at %d:%d %d\n", which, token, my_get_text(scanners[which]), value.number, place.line,
               place.column, my_get_lval(scanners[which]) == &value);
        open -= token == 0;
    }
    for (which = 0; which < 2; ++which) {
        my_lex_destroy(scanners[which]);
        printf("%d words, %d leaks\n", tallies[which].words, tallies[which].live);
    }
    return 0;
}
