/* Traces, which go to standard error. */
%option debug noyywrap noinput nounput
%x QUIET
%%
abc      |
x+       ;
q/r      yymore();
z$       ECHO;
off      { yy_flex_debug = 0; BEGIN QUIET; }
<QUIET>on  yyset_debug(1);
%%
int main(void) {
    yy_scan_string("abcab xx qrz\n off xx on x");
    return yylex();
}
