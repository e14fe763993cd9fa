/* Start conditions as flex's manual advises: comments and strings are taken in runs, and nothing is located. */
%option noyywrap
%x REMARK LITERAL
%%
"/*"                        BEGIN(REMARK);
<REMARK>[^*\n]+|"*"         ;
<REMARK>"*/"                BEGIN(INITIAL);
<INITIAL,REMARK>\n          ++effects;
"//"[^\n]*                  ;
\"                          BEGIN(LITERAL);
<LITERAL>[^"\\\n]+          effects += yyleng;
<LITERAL>\\.?               ++effects;
<LITERAL>["\n]              { BEGIN(INITIAL); return 300; }
[[:alpha:]_][[:alnum:]_]*   return 301;
[0-9]+                      return 302;
[ \t\r\f]+                  ;
.                           return (unsigned char) *yytext + 400;
