/* Source text is marked up for a web page. The default rule copies nearly all of it. */
%option noyywrap
%%
"&"                         fputs("&amp;", yyout);
">"                         fputs("&gt;", yyout);
return|struct               fprintf(yyout, "<i>%s</i>", yytext);
^#[a-z]+                    fprintf(yyout, "<u>%s</u>", yytext);
[ \t]+$                     ;
