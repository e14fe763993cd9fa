/* Files, strings and the stack of buffers, with yywrap and <<EOF>> choosing what comes next. */
%option yylineno
%x NAME
%{
static FILE *file_of(const char *text) {
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    return file;
}
static int wraps, nesting;
static YY_BUFFER_STATE saved;
%}
%%
"@"          BEGIN NAME;
<NAME>file   { BEGIN 0; ++nesting; yypush_buffer_state(yy_create_buffer(file_of("in a\nfile @more end"), 3)); }
<NAME>more   { BEGIN 0; ++nesting; yypush_buffer_state(yy_new_buffer(file_of("deeper"), YY_BUF_SIZE)); }
<NAME>text   { BEGIN 0; saved = YY_CURRENT_BUFFER; yy_scan_string("from a string"); }
flush        YY_FLUSH_BUFFER;
restart      yyrestart(file_of("restarted"));
"#"          { int c; while ((c = input()) != '\n' && c != 0) putchar(c); printf("(%d)", c); }
^[a-z]+      printf("{%d:%s}", yylineno, yytext);
[a-z]+       printf("<%s %d>", yytext, YY_AT_BOL());
[0-9]+       return atoi(yytext);
\n           ECHO;
<<EOF>>      {
                 printf("[end %d '%s']", yyleng, yytext);
                 if (saved) {
                     yy_delete_buffer(YY_CURRENT_BUFFER);
                     yy_switch_to_buffer(saved);
                     saved = NULL;
                 } else if (nesting > 0) {
                     --nesting;
                     yypop_buffer_state();
                 } else {
                     yyterminate();
                 }
             }
%%
int yywrap(void) {
    printf("[wrap]");
    if (wraps == 0) return 1;
    --wraps;
    yyin = file_of("next 7 file\n");
    return 0;
}

static void scan(void) {
    int token;
    while ((token = yylex()) != 0) printf("=%d", token);
    printf(" line %d\n", yyget_lineno());
}

int main(void) {
    char in_place[] = "in place 5\0";
    YY_BUFFER_STATE buffer;
    yyin = file_of("one @file two @text three 12\n# comment\nfour");
    scan();
    yyin = file_of("after the end");
    scan();
    wraps = 2;
    yyrestart(file_of("a #open"));
    scan();
    yyrestart(file_of("kept flush lost"));
    scan();
    yyrestart(file_of("kept restart lost"));
    scan();
    yylex_destroy();

    printf("%d\n", yy_scan_buffer(in_place, sizeof in_place - 1) == NULL);
    buffer = yy_scan_buffer(in_place, sizeof in_place);
    scan();
    scan();
    yy_delete_buffer(buffer);
    puts(in_place);
    yy_scan_bytes("a\0b", 3);
    yyset_out(stderr);
    scan();
    return yylex_destroy();
}
