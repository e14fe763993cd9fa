/* The macros that a user may define, with %array and no default rule. */
%top{
#include <setjmp.h>
#define YY_BUF_SIZE 64
}
%array
%option nodefault noyywrap nounistd never-interactive
%{
static jmp_buf failed;
static const char *pieces[] = {"abc 'x y' long-word 8 ", "12345678901234567890 lost ", "? lost ", "3", ""};
static const char **piece = pieces;
static int counts[YY_NUM_RULES + 1];
#define YYLMAX 16
#define YY_DECL static double next_value(double scale)
#define YY_INPUT(into, result, most) { result = sprintf(into, "%s", *piece); piece += result != YY_NULL; }
#define YY_USER_INIT printf("init %d\n", yyin == NULL)
#define YY_USER_ACTION ++counts[yy_act];
#define YY_BREAK putchar('.'); break;
#define YY_FATAL_ERROR(message) (puts(message), longjmp(failed, 1))
#define yyterminate() return -1
%}
%%
    int words = 0;
%{
    puts("enter");
%}
[0-9]+      return words + scale * atof(yytext);
[a-z]+-     { yytext[0] = '*'; yymore(); }
[a-z]+      { ++words; unput(' '); ECHO; }
'[a-z ]{3}' { yyless(2); strcat(yytext, "!"); puts(yytext); (void) input(); }
[ ']
%%
int main(void) {
    int rule;
    if (setjmp(failed)) yyrestart(NULL);
    while (next_value(0.5) >= 0) puts(yytext);
    for (rule = 1; rule <= YY_NUM_RULES; ++rule) printf("%d ", counts[rule]);
    return 0;
}
