/* A course's scanner: every token gets a location, and comments and strings are read a byte at a time. */
%option noyywrap yylineno
%{
static struct { int line, from, to; } where;
static int next_column, literal_size;
static char literal[256];
#define YY_USER_INIT next_column = 1
#define YY_USER_ACTION where.line = yylineno; where.from = next_column; where.to = next_column += yyleng;
%}
%x REMARK LITERAL
%%
"/*"                        BEGIN(REMARK);
<REMARK>"*/"                BEGIN(INITIAL);
<REMARK>.                   ;
<INITIAL,REMARK>\n          next_column = 1;
"//"[^\n]*                  ;
\"                          { literal_size = 0; BEGIN(LITERAL); }
<LITERAL>["\n]              { effects += literal[0] + literal_size; BEGIN(INITIAL); return 300; }
<LITERAL>\\.|.              literal[literal_size++ % 256] = yytext[yyleng - 1];
if|do|for|case|switch       return 301;
class|typedef|static|enum   return 302;
[[:alpha:]_][[:alnum:]_]*   { effects += where.line + where.from; return 303; }
[0-9]+("."[0-9]+)?          return 304;
"->"|"::"|"&&"|"||"|"++"    return 305;
[ \t\r\f]+                  ;
.                           return (unsigned char) *yytext + 400;
