/* The text changes ahead of the scanner, at sizes below and above those at which it looks ahead or remembers. */
%option noyywrap
%{
static long words, heads, runs, singles, length;
static char text[40002];
%}
%%
a+b        ++runs;
a          { if (++singles == 40) text[length - 1] = 'b'; }
"+"        { yytext[yyleng + 2] = ' '; }
";"        { YY_CURRENT_BUFFER->yy_at_bol = 1; }
"!"        return 1;
^[c-z]+    ++heads;
[c-z]+     ++words;
.|\n       ;
%%
static void scan(const char *piece, long count) {
    YY_BUFFER_STATE buffer;
    long index;
    words = heads = runs = singles = 0;
    length = count * (long) strlen(piece);
    memset(text, 0, sizeof text);
    buffer = yy_scan_buffer(text, (size_t) length + 2);
    for (index = 0; index < length; ++index) text[index] = piece[index % (long) strlen(piece)];
    while (yylex()) yytext[3] = '-';
    yy_delete_buffer(buffer);
    yylex_destroy();
    printf("%ld times %s: %ld words, %ld heads, %ld runs, %ld singles\n", count, piece, words, heads, runs, singles);
}

int main(void) {
    long count;
    for (count = 50; count <= 5000; count *= 10) {
        scan("+ccccc ", count);
        scan("!ccccc ", count);
        scan("cc dd;", count);
        scan("aaaa", count);
    }
    return 0;
}
