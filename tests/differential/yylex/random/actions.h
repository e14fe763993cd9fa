/* What the actions of a random scanner use. */
static char text[4096];
static int text_length, text_read, read_size;
static int fuel;  /* bounds the actions that go back */
static int depth; /* of the stack of start conditions */

static int read_text(char* into, int most) {
    int count = text_length - text_read;
    if (count > most) count = most;
    if (count > read_size) count = read_size;
    memcpy(into, text + text_read, (size_t)count);
    text_read += count;
    return count;
}

static void show(int rule, int condition, int line, const char* bytes, int length) {
    printf("rule %d in %d on line %d: ", rule, condition, line);
    fwrite(bytes, 1, (size_t)length, stdout);
    printf("|%d\n", bytes[length]);
}

#ifdef IS_REENTRANT
#define SCANNER yyscanner
#define AND_SCANNER , yyscanner
#else
#define SCANNER
#define AND_SCANNER
#endif

#ifdef __cplusplus
#define INPUT() yyinput()
#else
#define INPUT() input(SCANNER)
#endif

#define YY_INPUT(into, result, most) result = read_text(into, (int)(most))
#define ECHO show(-3, YY_START, yylineno, yytext, yyleng)
#define SHOW(rule) show(rule, YY_START, yylineno, yytext, yyleng)
#define PUSH(condition) (++depth, yy_push_state(condition AND_SCANNER))
#define POP() (depth > 0 ? (--depth, yy_pop_state(SCANNER)) : (void)0)
