/* Where YY_USER_ACTION runs among rules that share an action, and REJECT as a name of the user's own. */
%option noyywrap yylineno
%x BEFORE BETWEEN AFTER
%{
enum verdict { ALLOW, REJECT };
#define REFUSAL REJECT
#define YY_USER_ACTION putchar('u');
%}
%%
<BEFORE><<EOF>>   |
<BEFORE>q|\n      return REFUSAL;
<BETWEEN>q        |
<BETWEEN><<EOF>>  |
<BETWEEN>\n       return ALLOW;
<AFTER>q|\n       |
<AFTER><<EOF>>    return ALLOW;
%%
int main(void) {
    static const char *const texts[] = {"", "q", "\n"};
    int condition, index;
    for (condition = BEFORE; condition <= AFTER; ++condition) {
        for (index = 0; index < 3; ++index) {
            yy_scan_string(texts[index]);
            BEGIN condition;
            printf(" %d", yylex());
            printf(" on line %d\n", yylineno);
            yylex_destroy();
        }
    }
    return 0;
}
