/* Conflicts that more input settles, or %dprec, or %merge, or a predicate, or nothing. */
%code requires {
#include "trial.h"
}
%glr-parser
%define api.pure
%define parse.error detailed
%locations
%param {struct trial *trial}
%code {
#include <string.h>

static size_t place;
static int yylex(YYSTYPE *value, YYLTYPE *at, struct trial *trial);
static void yyerror(YYLTYPE *at, struct trial *trial, const char *message);

static int both(int one, int other) { return (3 * one + other) % 1000; }

#define NOTE(rule, value, at) \
    observe(trial, rule), observe(trial, value), observe(trial, yychar), observe(trial, yynerrs); \
    observe(trial, (at).first_column), observe(trial, (at).last_column)
#define SURPRISE \
    switch (next_choice(trial) % 32) { \
    case 1: YYACCEPT; \
    case 2: YYABORT; \
    case 3: yyerrok; break; \
    }
}
%destructor { observe(trial, $$); } 'n' 't' cast declarator statement
%%
block: %empty | block statement { NOTE(1, $2, @$); } | block error ';' { NOTE(2, 0, @$); } ;
statement
  : cast ';'                      %dprec 1      { NOTE(3, $1, @$); SURPRISE }
  | 't' declarator ';'            %dprec 2      { $$ = $2; NOTE(4, $2, @$); SURPRISE }
  | cast '='                      %merge <both> { NOTE(5, $1, @$); SURPRISE }
  | 't' declarator '='            %merge <both> { $$ = $2; NOTE(6, $2, @$); SURPRISE }
  | cast '!'
  | 't' declarator '!'
  | '?' %?{ next_choice(trial) % 2 } 'n' ';'    { NOTE(7, $3, @$); }
  | '?' 'n' '='                                 { NOTE(8, $2, @$); }
  ;
cast: 'n' | 't' '(' cast ')' { $$ = both($1, $3); NOTE(9, $$, @$); SURPRISE } | '(' cast ')' { $$ = $2; } ;
declarator: 'n' | '(' declarator ')' { $$ = $2 + 1; NOTE(10, $$, @$); } ;
%%
/* Some bytes stand for several tokens, so that a short input reaches the conflicts. */
static int yylex(YYSTYPE *value, YYLTYPE *at, struct trial *trial) {
    static const char *const phrases[] = {"t(n)", "t(n)", "t((n))", "?n", "t", "n", "(", ")", ";", ";", "=", "!", "#"};
    static const char *rest;
    if (place == 0 || !*rest)
        rest = place < trial->length ? phrases[(unsigned char) trial->text[place++] % 13] : "";
    *value = at->first_column = (int) place;
    at->last_column = (int) place + 1;
    observe(trial, *rest);
    return *rest ? *rest++ : 0;
}

static void yyerror(YYLTYPE *at, struct trial *trial, const char *message) {
    observe(trial, at->first_column);
    observe_text(trial, message, strlen(message));
}

void PARSE(struct trial *trial) {
    place = 0;
    observe(trial, yyparse(trial));
}
