/* Precedence, conflicts, chains of unit rules, mid-rule actions and error rules. Every value owns memory. */
%code requires {
#include "trial.h"
}
%define api.pure full
%define parse.error detailed
%locations
%param {struct trial *trial}
%union { long *number; }
%code {
#include <stdlib.h>
#include <string.h>

static size_t place;
static int yylex(YYSTYPE *value, YYLTYPE *at, struct trial *trial);
static void yyerror(YYLTYPE *at, struct trial *trial, const char *message);

static long *made(long number) {
    long *value = malloc(sizeof *value);
    *value = number % 1000;
    return value;
}

static long used(struct trial *trial, long *value) {
    const long number = *value;
    free(value);
    observe(trial, number);
    return number;
}

#define USE(value) used(trial, value)
#define NOTE(rule, at) \
    observe(trial, rule), observe(trial, yychar), observe(trial, yynerrs), observe(trial, YYRECOVERING()); \
    observe(trial, (at).first_column), observe(trial, (at).last_column)
/* Only in rules that have used their values, and make none. */
#define SURPRISE \
    switch (next_choice(trial) % 16) { \
    case 1: YYERROR; \
    case 2: yyerrok; break; \
    case 3: YYACCEPT; \
    case 4: YYABORT; \
    case 5: YYNOMEM; \
    case 6: yynerrs = 0; break; \
    }
}
%token <number> NUMBER NAME
%token IF ELSE
%type <number> sum product factor expression list
%destructor { USE($$); } <*>
%destructor { observe(trial, -1); } <>
%right '='
%nonassoc '<'
%left '|'
%%
block: %empty | block statement ;
statement
  : expression ';'                          { USE($1); NOTE(1, @$); SURPRISE }
  | { NOTE(2, @$); } '{' block '}'
  | IF condition statement                  { NOTE(3, @$); SURPRISE }
  | IF condition statement ELSE { NOTE(4, @$); } statement
  | error ';'                               { NOTE(5, @$); SURPRISE }
  ;
condition: '(' expression ')' { USE($2); SURPRISE } | '(' error ')' ;
expression
  : expression '=' expression               { $$ = made(USE($1)); *$$ += USE($3); NOTE(6, @$); }
  | expression '<' expression               { $$ = $1; *$$ -= USE($3); NOTE(7, @2); }
  | expression '|' <number>{ $$ = made(8); } expression { $$ = $3; USE($1); USE($4); }
  | sum
  ;
sum: product | sum '+' product              { $$ = made(USE($3) + 1); USE($1); NOTE(9, @$); } ;
product: factor | product '*' factor        { $$ = $3; USE($1); } ;
factor
  : NUMBER
  | NAME                                    { $$ = $1; }
  | NAME '(' list ')'                       { $$ = $3; USE($1); NOTE(10, @$); }
  | '(' expression ')'                      { $$ = $2; }
  ;
list: %empty { $$ = made(0); NOTE(11, @$); } | list expression ',' { $$ = $1; USE($2); } ;
%%
static int yylex(YYSTYPE *value, YYLTYPE *at, struct trial *trial) {
    static const int codes[] = {NUMBER, NAME, IF, ELSE, ';', '{', '}', '(', ')', '=', '<', '|', '+', '*', ',', '?', YYerror};
    const int code = place < trial->length ? codes[(unsigned char) trial->text[place++] % 17] : 0;
    if (code == NUMBER || code == NAME) value->number = made((long) place);
    at->first_column = (int) place;
    at->last_column = (int) place + 1;
    observe(trial, code);
    return code;
}

static void yyerror(YYLTYPE *at, struct trial *trial, const char *message) {
    observe(trial, at->first_column);
    observe_text(trial, message, strlen(message));
}

void PARSE(struct trial *trial) {
    place = 0;
    observe(trial, yyparse(trial));
}
