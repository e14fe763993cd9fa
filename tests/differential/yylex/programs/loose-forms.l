/* Forms that flex takes, though its manual does not show them. */
%OPTION noyywrap
%POINTER
%TOP{
#define GREETING "top"
}
%X A B
%%
(?I:a)(?S-X:.)  { puts(GREETING); BEGIN A; }
%{ /* a mark in a comment, %}, closes nothing */ %}
<A,
 B>b            { puts("b"); BEGIN B; }
%{/* nor need the block
     be of one line */%}
<
  A
  ,B
>c              puts("c");
<B><<eof>>      { puts("the first rule for B"); return 0; }
<A,B><<EOF>>    { puts("the second"); return 0; }
%%
int main(void) {
    yy_scan_string("A\nbc");
    yylex();
    BEGIN A;
    return yylex();
}
