/* The tree of ast.bnf. AstPeer.cpp has its types. The tokens are in the order of expressions.tokens. */
%locations
%define api.location.type {Span}
%union { const char* text; Expr* expr; Exprs* exprs; }
%token <text> ASSIGN 1 SEMICOLON 2 COMMA 3 OPEN 4 CLOSE 5 OR 6 AND 7 EQUAL 8 LESS 9 PLUS 10 MINUS 11 TIMES 12 OVER 13
%token <text> NOT 14 NUMBER 15 NAME 16
%type <expr> expr
%type <exprs> arguments
%left OR
%left AND
%left EQUAL
%left LESS
%left PLUS MINUS
%left TIMES OVER
%right NOT
%%
program: %empty
  | program NAME ASSIGN expr SEMICOLON { statements.push_back({token($2, @2), Owned($4), {@2.begin, @5.end}}); } ;
expr: expr OR expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr AND expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr EQUAL expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr LESS expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr PLUS expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr MINUS expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr TIMES expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | expr OVER expr { $$ = new Binary($1, token($2, @2), $3, @$); }
  | MINUS expr %prec NOT { $$ = new Unary(token($1, @1), $2, @$); }
  | NOT expr { $$ = new Unary(token($1, @1), $2, @$); }
  | NUMBER { $$ = new Expr(token($1, @1), @$); }
  | NAME { $$ = new Expr(token($1, @1), @$); }
  | NAME OPEN arguments CLOSE { $$ = new Call(token($1, @1), std::move(*$3), @$); delete $3; }
  | OPEN expr CLOSE { $$ = $2; } ;
arguments: expr { $$ = new Exprs; $$->emplace_back($1); }
  | arguments COMMA expr { $$ = $1; $$->emplace_back($3); } ;
