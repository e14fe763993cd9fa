/* Each line is an input of its own, and one rule sometimes rejects. */
%option noyywrap
%{
#define BY_LINE
%}
%%
[A-Z][A-Z_]+                { if (yytext[yyleng - 1] == '_') REJECT; return 300; }
[[:alpha:]_][[:alnum:]_]*   { effects += yytext[yyleng - 1]; return 301; }
[0-9]+                      return 302;
[[:space:]]+                ;
.                           return 303;
