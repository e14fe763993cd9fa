/* JSON texts, one after another. s is a string, n a number, and k one of true, false and null. */
%union { unsigned long number; char *text; }
%code {
#include "StoredTokens.h"
}
%token <number> 's' 'n' 'k'
%type <number> value members member items
%%
texts   : %empty
        | texts value           { checksum = MIX(checksum, $2); }
        | texts error ;
value   : '{' '}'               { $$ = 1; }
        | '{' members '}'       { $$ = $2 + 2; }
        | '[' ']'               { $$ = 3; }
        | '[' items ']'         { $$ = $2 + 4; }
        | 's'                   { $$ = $1 + 5; }
        | 'n'                   { $$ = $1 + 6; }
        | 'k'                   { $$ = 7; } ;
members : member
        | members ',' member    { $$ = MIX($1, $3); } ;
member  : 's' ':' value         { $$ = MIX($1, $3); } ;
items   : value
        | items ',' value       { $$ = MIX($1, $3); } ;
