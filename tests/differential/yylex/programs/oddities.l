/* What real files do that the manual does not describe. */
%option noyywrap noinput nounput
int n = 1;
FIRST   ^# 
LAST    !$	
OPEN    (<
CLOSE   >)
%{
#define SHOW printf("%d<%s>", yy_act, yytext);
%}
%x A
%%
{FIRST}      SHOW
{LAST}       SHOW
  indented   SHOW
a^b|c$d      SHOW
a<b>c        SHOW
\"[a-z]*?\"  { yytext++; yytext[yyleng - 2] = 0; SHOW };
[ \t];
{OPEN}={CLOSE}+ SHOW
q            { SHOW // "a quote" and braces { }
             }
late
{
SHOW
}
go           BEGIN A;
<A>{
    /* a comment */
    "]"      %{ SHOW
                BEGIN 0; %}
}
\101\x42\q   SHOW
[ñ]          SHOW
(?x: x y /* z */ )(?# no) SHOW
%%
int main(void) {
    yy_scan_string("# # ! !\nindented a^b c$d a<b>c \"ab\" ; <=><=> q late SHOW go ] ] ABq ñ xy");
    return yylex();
}
