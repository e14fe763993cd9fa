/* The action of most rules of the two scanners. The script chooses what it does. */
#include "trial.h"

#define YY_EXTRA_TYPE struct trial*
#define SWITCH_SCANNERS 2

/* Changes a byte after the one that the scanner holds, as the owner of the text may. */
static void write_ahead(struct trial* trial, const char* cursor) {
    const size_t place = (size_t)(cursor - trial->text) + 1 + next_choice(trial) * (size_t)(1 + trial->step % 3 * 8);
    if (place < trial->length) trial->text[place] = "ab*/ \n\"0"[next_choice(trial) % 8];
}

/* flex has no room for unput at the start of the text, and reads yyin if input() meets its end. */
#define ACT(rule)                                                                                                      \
    observe(yyextra, rule);                                                                                            \
    observe(yyextra, yytext - yyextra->text);                                                                          \
    observe_text(yyextra, yytext, (size_t)yyleng + 1);                                                                 \
    switch (next_choice(yyextra) % 32) {                                                                               \
    case 1: return 1;                                                                                                  \
    case 2: return SWITCH_SCANNERS;                                                                                    \
    case 3: BEGIN(1 - YY_START); break;                                                                                \
    case 4: yyless(yyleng / 2); break;                                                                                 \
    case 5: yymore(); break;                                                                                           \
    case 6: YY_CURRENT_BUFFER->yy_at_bol = 1; break;                                                                   \
    case 7: YY_CURRENT_BUFFER->yy_at_bol = 0; break;                                                                   \
    case 8: write_ahead(yyextra, yytext + yyleng); break;                                                              \
    case 9: yytext[0] = 'a'; break;                                                                                    \
    case 10:                                                                                                           \
        if (yytext + yyleng > yyextra->text + 2) unput('/');                                                           \
        break;                                                                                                         \
    case 11:                                                                                                           \
        if (yytext + yyleng < yyextra->text + yyextra->length) observe(yyextra, input(yyscanner));                     \
        break;                                                                                                         \
    }
