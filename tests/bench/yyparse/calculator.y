/* Assignments, with declared precedence. i is a name and n a number; E is ==, A is && and O is ||. */
%union { unsigned long number; char *text; }
%code {
#include "StoredTokens.h"
}
%token <number> 'i' 'n'
%type <number> expr arguments
%left 'O'
%left 'A'
%left 'E'
%left '<'
%left '+' '-'
%left '*' '/'
%right '!'
%%
program   : %empty
          | program 'i' '=' expr ';' { checksum = MIX(checksum, $2 + $4); } ;
expr      : expr 'O' expr            { $$ = MIX($1, $3) + 1; }
          | expr 'A' expr            { $$ = MIX($1, $3) + 2; }
          | expr 'E' expr            { $$ = MIX($1, $3) + 3; }
          | expr '<' expr            { $$ = MIX($1, $3) + 4; }
          | expr '+' expr            { $$ = $1 + $3; }
          | expr '-' expr            { $$ = $1 - $3; }
          | expr '*' expr            { $$ = $1 * $3 + 5; }
          | expr '/' expr            { $$ = MIX($1, $3) + 6; }
          | '-' expr %prec '!'       { $$ = 0 - $2; }
          | '!' expr                 { $$ = ~$2; }
          | 'n'                      { $$ = $1 + 7; }
          | 'i'                      { $$ = $1 + 8; }
          | 'i' '(' arguments ')'    { $$ = MIX($1, $3); }
          | '(' expr ')'             { $$ = $2; } ;
arguments : expr
          | arguments ',' expr       { $$ = MIX($1, $3); } ;
