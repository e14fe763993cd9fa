/* The third section of a random scanner: scans each of the inputs on standard input afresh. */
#ifdef __cplusplus
static void scan(int buffer_size) {
    yyFlexLexer lexer;
    if (buffer_size > 0) lexer.yy_switch_to_buffer(lexer.yy_create_buffer(std::cin, buffer_size));
    while (const int token = lexer.yylex()) show(token, 0, lexer.lineno(), lexer.YYText(), lexer.YYLeng());
}
#else
#ifdef HAS_PARTNER
int partnerlex(yyscan_t);
/* Turns last long enough for scanning ahead to start. */
#define NEXT_TOKEN() (run.chance % 200 < 20 ? partnerlex(yyscanner) : yylex(yyscanner))
#else
#define NEXT_TOKEN() yylex(SCANNER)
#endif

/* A size of 0 asks for a buffer in memory. */
static void scan(int buffer_size) {
    int token;
#ifdef IS_REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    if (buffer_size > 0) {
        run.memory = NULL;
        yy_switch_to_buffer(yy_create_buffer(stdin, buffer_size AND_SCANNER) AND_SCANNER);
    } else {
        run.memory = (char*)calloc((size_t)run.length + 2, 1);
        memcpy(run.memory, run.text, (size_t)run.length);
        yy_scan_buffer(run.memory, (size_t)run.length + 2 AND_SCANNER);
        run.read = run.length; /* when input() meets the end, flex asks YY_INPUT for more */
    }
    yyset_lineno(1 AND_SCANNER);
    while ((token = NEXT_TOKEN()) != 0) {
        show(token, 0, yyget_lineno(SCANNER), yyget_text(SCANNER), (int)yyget_leng(SCANNER));
        WRITE_AHEAD(yyget_text(SCANNER) + yyget_leng(SCANNER));
    }
    yylex_destroy(SCANNER);
    free(run.memory);
}
#endif

int main(void) {
    int buffer_size;
    while (scanf("%d %d %d", &run.length, &buffer_size, &run.read_size) == 3 && getchar() == '\n') {
        if (fread(run.text, 1, (size_t)run.length, stdin) != (size_t)run.length) return 1;
        /* When input() meets the end of a text in memory, flex reads on into that memory, and needs two bytes. */
        if (buffer_size == 0 && run.length == 1) buffer_size = 2;
#ifndef YY_CIBOLO_VERSION
            /* flex cannot grow its buffer for unput, REJECT or variable trailing context. */
#if defined FLEX_NEEDS_ROOM
        buffer_size = YY_BUF_SIZE;
#elif defined FLEX_NEEDS_LARGE_BUFFER
        if (buffer_size > 0) buffer_size = YY_BUF_SIZE;
#endif
#endif
        run.read = run.depth = run.counted = 0;
        run.chance = 0;
        run.fuel = 60;
        printf("input of %d bytes\n", run.length);
        scan(buffer_size);
        printf("counted %d\n", run.counted);
    }
    return 0;
}
