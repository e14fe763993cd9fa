/* The third section of a random scanner: scans each of the inputs on standard input afresh. */
#ifdef __cplusplus
static void scan(int buffer_size) {
    yyFlexLexer lexer;
    if (buffer_size > 0) lexer.yy_switch_to_buffer(lexer.yy_create_buffer(std::cin, buffer_size));
    while (const int token = lexer.yylex()) show(token, 0, lexer.lineno(), lexer.YYText(), lexer.YYLeng());
}
#else
/* A size of 0 asks for a buffer in memory. */
static void scan(int buffer_size) {
    int token;
#ifdef IS_REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    if (buffer_size > 0) {
        yy_switch_to_buffer(yy_create_buffer(stdin, buffer_size AND_SCANNER) AND_SCANNER);
    } else {
        yy_scan_bytes(text, text_length AND_SCANNER);
    }
    yyset_lineno(1 AND_SCANNER);
    while ((token = yylex(SCANNER)) != 0)
        show(token, 0, yyget_lineno(SCANNER), yyget_text(SCANNER), (int)yyget_leng(SCANNER));
    yylex_destroy(SCANNER);
}
#endif

int main(void) {
    int buffer_size;
    while (scanf("%d %d %d", &text_length, &buffer_size, &read_size) == 3 && getchar() == '\n') {
        if (fread(text, 1, (size_t)text_length, stdin) != (size_t)text_length) return 1;
#if defined FLEX_NEEDS_ROOM && !defined YY_CIBOLO_VERSION
        /* flex cannot grow its buffer for unput, REJECT or variable trailing context. */
        buffer_size = YY_BUF_SIZE;
#endif
        text_read = depth = 0;
        fuel = 60;
        printf("input of %d bytes\n", text_length);
        scan(buffer_size);
    }
    return 0;
}
