/* Comments and directives are read by calls of input(). */
%option noyywrap
%{
static void skip_comment();
static void skip_line();
%}
%%
"/*"                        skip_comment();
"//"|"#"                    skip_line();
\"([^"\\\n]|\\.)*\"         return 300;
[[:alpha:]_][[:alnum:]_]*   { effects += yytext[yyleng - 1]; return 301; }
[0-9]+                      return 302;
[[:space:]]                 ;
.                           return (unsigned char) *yytext + 400;
%%
static void skip_comment() {
    for (int last = 0, byte = yyinput(); byte > 0; last = byte, byte = yyinput())
        if (last == '*' && byte == '/') return;
}

static void skip_line() {
    int byte = yyinput();
    while (byte > 0 && byte != '\n') byte = yyinput();
    if (byte == '\n') unput(byte);
}
