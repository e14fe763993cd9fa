/* Functions in the style of C, with a nonterminal for each level of operators, as the C standard has them.
   Beside the calculator's tokens: t is a type, F is if, L is else, W is while, R is return and S is <<. */
%union { unsigned long number; char *text; }
%code {
#include "StoredTokens.h"
}
%token <number> 'i' 'n' 't'
%type <number> function parameters block items statement arguments
%type <number> expr assignment conditional either both bit_or bit_xor bit_and equality relation shift sum product
%type <number> unary postfix primary
%precedence ')'
%precedence 'L'
%%
program     : %empty
            | program function                      { checksum = MIX(checksum, $2); } ;
function    : 't' 'i' '(' parameters ')' block      { $$ = MIX($2 + $4, $6); } ;
parameters  : 't' 'i'                               { $$ = $2; }
            | parameters ',' 't' 'i'                { $$ = MIX($1, $4); } ;
block       : '{' items '}'                         { $$ = $2 + 1; } ;
items       : %empty                                { $$ = 0; }
            | items statement                       { $$ = MIX($1, $2); }
            | items 't' 'i' '=' assignment ';'      { $$ = MIX($1, $3 + $5); } ;
statement   : block
            | expr ';'                              { $$ = $1 + 2; }
            | 'F' '(' expr ')' statement            { $$ = MIX($3, $5); }
            | 'F' '(' expr ')' statement 'L' statement { $$ = MIX($3, $5) + $7; }
            | 'W' '(' expr ')' statement            { $$ = MIX($3, $5) + 3; }
            | 'R' expr ';'                          { $$ = $2 + 4; } ;
expr        : assignment
            | expr ',' assignment                   { $$ = MIX($1, $3) + 5; } ;
assignment  : conditional
            | unary '=' assignment                  { $$ = MIX($1, $3) + 6; } ;
conditional : either
            | either '?' expr ':' conditional       { $$ = MIX($1, $3) + $5; } ;
either      : both
            | either 'O' both                       { $$ = MIX($1, $3) + 7; } ;
both        : bit_or
            | both 'A' bit_or                       { $$ = MIX($1, $3) + 8; } ;
bit_or      : bit_xor
            | bit_or '|' bit_xor                    { $$ = $1 | $3; } ;
bit_xor     : bit_and
            | bit_xor '^' bit_and                   { $$ = $1 ^ $3; } ;
bit_and     : equality
            | bit_and '&' equality                  { $$ = $1 & $3; } ;
equality    : relation
            | equality 'E' relation                 { $$ = MIX($1, $3) + 9; } ;
relation    : shift
            | relation '<' shift                    { $$ = MIX($1, $3) + 10; } ;
shift       : sum
            | shift 'S' sum                         { $$ = MIX($1, $3) + 11; } ;
sum         : product
            | sum '+' product                       { $$ = $1 + $3; }
            | sum '-' product                       { $$ = $1 - $3; } ;
product     : unary
            | product '*' unary                     { $$ = $1 * $3 + 12; }
            | product '/' unary                     { $$ = MIX($1, $3) + 13; } ;
unary       : postfix
            | '-' unary                             { $$ = 0 - $2; }
            | '!' unary                             { $$ = ~$2; } ;
postfix     : primary
            | postfix '(' arguments ')'             { $$ = MIX($1, $3); }
            | postfix '[' expr ']'                  { $$ = MIX($1, $3) + 14; }
            | postfix '.' 'i'                       { $$ = MIX($1, $3) + 15; } ;
primary     : 'i'                                   { $$ = $1 + 16; }
            | 'n'                                   { $$ = $1 + 17; }
            | '(' expr ')'                          { $$ = $2; } ;
arguments   : assignment
            | arguments ',' assignment              { $$ = MIX($1, $3); } ;
