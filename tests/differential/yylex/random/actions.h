/* What the actions of a random scanner use. */

/* tcc lacks what scanning ahead needs of GNU C. */
#if defined __TINYC__ && defined YY_CIBOLO_VERSION
#include <unistd.h>
#define __GNUC__ 4
#ifndef __BYTE_ORDER__
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
#endif
#define __builtin_prefetch(address) (void)0
#define __builtin_ctzl(mask) zeros_from(mask, 0, 1)
#define __builtin_clzl(mask) zeros_from(mask, 63, -1)
static int zeros_from(unsigned long mask, int bit, int step) {
    int count = 0;
    for (; (mask >> bit & 1) == 0; bit += step) ++count;
    return count;
}
#endif

struct run {
    char text[32768];
    int length, read, read_size;
    char* memory; /* the text of yy_scan_buffer, or null */
    int fuel;     /* bounds the actions that go back */
    int depth;    /* of the stack of start conditions */
    int counted;
    unsigned chance;
};
#ifdef IS_PARTNER
extern
#endif
    struct run run;

static int read_text(char* into, int most) {
    int count = run.length - run.read;
    if (count > most) count = most;
    if (count > run.read_size) count = run.read_size;
    memcpy(into, run.text + run.read, (size_t)count);
    run.read += count;
    return count;
}

/* Of a long text, only the ends are printed. */
static void show(int rule, int condition, int line, const char* bytes, int length) {
    const int shown = length < 100 ? length : 100;
    printf("rule %d in %d on line %d, %d bytes: ", rule, condition, line, length);
    fwrite(bytes, 1, (size_t)shown, stdout);
    if (shown < length) fwrite(bytes + length - shown, 1, (size_t)shown, stdout);
    printf("|%d\n", bytes[length]);
    if (++run.chance % 64 == 0 && run.chance < 20000) ++run.fuel;
}

#ifdef WRITES_AHEAD
/* Now and then changes a byte after the one that the scanner holds, near to it or far. */
__attribute__((unused)) static void WRITE_AHEAD(const char* cursor) {
    static unsigned state;
    long place;
    state = state * 1103515245U + 12345U;
    if (!run.memory || (state >> 8) % (run.length > 1000 ? 128U : 4U) != 0) return;
    place = cursor - run.memory + 1 + (long)((state >> 16) % (state >> 31 ? 4U : 3000U) % (unsigned)run.length);
    if (place < run.length) run.memory[place] = "abcd\n A"[(state >> 24) % 7];
}
#else
#define WRITE_AHEAD(cursor) (void)0
#endif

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
#ifndef KEEPS_ECHO
#define ECHO show(-3, YY_START, yylineno, yytext, yyleng)
#endif
#define SHOW(rule) show(rule, YY_START, yylineno, yytext, yyleng)
#define HAS_FUEL (run.fuel > 0 && run.fuel--)
#define PUSH(condition) (++run.depth, yy_push_state(condition AND_SCANNER))
#define POP() (run.depth > 0 ? (--run.depth, yy_pop_state(SCANNER)) : (void)0)
#define REENTER_BUFFER()                                                                                               \
    (yypush_buffer_state(yy_create_buffer(NO_INPUT, 2 AND_SCANNER) AND_SCANNER), yypop_buffer_state(SCANNER))

#ifdef __cplusplus
#define NO_INPUT std::cin
#else
#define NO_INPUT stdin
#endif
