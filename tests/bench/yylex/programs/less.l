/* Tokens are cut by yyless and by trailing context, and joined by yymore. */
%option noyywrap
%x LITERAL
%%
[-+*/%<>=!&|^~?:]+          { if (yyleng > 2 || yytext[yyleng - 1] == '*') yyless(1); return 300 + yyleng; }
\"                          { BEGIN(LITERAL); yymore(); }
<LITERAL>[^"\\\n]+|\\.?     yymore();
<LITERAL>["\n]              { BEGIN(INITIAL); return 310; }
[0-9]+/[[:alpha:]]          return 311;
[0-9]+                      return 312;
[[:alpha:]_][[:alnum:]_]*   { effects += yytext[yyleng - 1]; return 313; }
[[:space:]]+                ;
.                           return (unsigned char) *yytext + 400;
