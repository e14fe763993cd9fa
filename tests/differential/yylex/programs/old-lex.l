/* What the original lex did: bare definitions, counts that repeat all before them, table sizes. */
%option lex-compat
%p 3000
%e 2000
%START ONE
AB  ab
%%
{AB}*c       { printf("<%s>", yytext); BEGIN ONE; }
<ONE>de{2}   printf("{%s %d}", yytext, yylineno);
x            { unput('y'); printf("[%s]", yytext); }
\n           ECHO;
%%
int yywrap(void) { return 1; }
int main(void) {
    yy_scan_string("dede ababc abbbc ac\ndede dee x");
    return yylex() + (int) (sizeof yytext != 8192);
}
