/* Each line is an input of its own. */
%option noyywrap
%{
#define BY_LINE
%}
%%
if|do|for|case|switch       return 300;
class|typedef|static|enum   return 301;
\"([^"\\]|\\.)*\"           return 302;
[[:alpha:]_][[:alnum:]_]*   { effects += yytext[yyleng - 1]; return 303; }
[0-9]+                      return 304;
[[:space:]]+                ;
.                           return (unsigned char) *yytext + 400;
