/* Rules with anchors, context, long failures, and actions that are empty or only count. */
%option reentrant noyywrap yymore
%x OTHER
%{
#include "actions.h"
static long counted;
int SECOND(yyscan_t);
%}
%%
^[a-z]+                        ACT(1)
[b-z][a-z]*                    ACT(2)
a+b                            ACT(3)
a                              ++counted;
"/*"([^*]|"*"+[^*/])*"*"+"/"   ;
\"[^"]*\"                      ACT(4)
[0-9]+/".."                    ACT(5)
[0-9]+("."[0-9]+)?             ACT(6)
[ \n]+                         ;
<OTHER>[^\n ]+                 ACT(7)
<*>.|\n                        ACT(8)
%%
void SCAN(struct trial *trial) {
    yyscan_t scanner;
    int token, is_second = 0;
    counted = 0;
    yylex_init_extra(trial, &scanner);
    yy_scan_buffer(trial->text, trial->length + 2, scanner);
    while ((token = is_second ? SECOND(scanner) : yylex(scanner)) != 0) {
        if (token == SWITCH_SCANNERS)
            is_second = !is_second;
        else
            write_ahead(trial, yyget_text(scanner) + yyget_leng(scanner));
    }
    observe(trial, counted);
    yylex_destroy(scanner);
}
