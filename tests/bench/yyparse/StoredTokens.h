/* What the grammars share. Each token is one character of a string, and its value is its place there. */
extern const char* nextToken;
extern unsigned long tokenCount;
extern unsigned long checksum;

#define MIX(left, right) (3 * (left) + (right))

static int yylex(void) {
    yylval.number = ++tokenCount;
    return *nextToken++;
}

static void yyerror(const char* message) {
    (void)message;
    checksum = MIX(checksum, tokenCount);
}
