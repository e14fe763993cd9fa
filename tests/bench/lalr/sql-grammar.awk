# awk -v scale=N -f sql-grammar.awk: prints a yacc grammar with no conflict, the same on every machine. At scale 1 it has
# the size and the build of PostgreSQL's: hundreds of statements with optional clauses, an expression with precedence,
# and, what makes the tables large, hundreds of keywords that can also be names.

# Park and Miller's generator, since awks differ in rand().
function below(bound) {
  seed = seed * 16807 % 2147483647
  return seed % bound
}

function rule(left, right) {
  printf "%s: %s { $$ = node(%d, @$.first_line); } ;\n", left, right, ++rules
}

function tokens(prefix, count,    i) {
  for (i = 0; i < count; i++) printf "%%token %s%d\n", prefix, i
}

function keywords(left, prefix, count,    i) {
  for (i = 0; i < count; i++) rule(left, prefix i)
}

function operand(    kind) {
  kind = below(40)
  if (kind < 6) return "qualified_name"
  if (kind < 10) return "name"
  if (kind < 11) return "'(' name_list ')'"
  if (kind < 13) return "expr"
  return kind < 26 ? "NUMBER" : "STRING"
}

function declarations(    i) {
  print "%{\nint yylex(void);\nvoid yyerror(const char*);\nint node(int, int);\n%}"
  print "%locations\n%expect 0\n%token IDENT NUMBER STRING AS"
  tokens("WORD", words)
  tokens("OPTION", options)
  tokens("FUNCTION", functions)
  for (i = 0; i < operators; i++) printf "%s OP%d", i % 2 ? "" : "\n%" (i % 6 == 4 ? "nonassoc" : "left"), i
  print "\n%precedence UNARY\n%%"
}

function names() {
  rule("name", "IDENT")
  rule("name", "word")
  rule("name", "option")
  keywords("word", "WORD", words)
  keywords("option", "OPTION", options)
  rule("qualified_name", "name")
  rule("qualified_name", "qualified_name '.' name")
  rule("name_list", "name")
  rule("name_list", "name_list ',' name")
}

function expressions(    i) {
  for (i = 0; i < operators; i++) rule("expr", "expr OP" i " expr")
  for (i = 0; i < 4; i++) rule("expr", "OP" i " expr %prec UNARY")
  rule("expr", "primary")
  rule("primary", "qualified_name")
  rule("primary", "NUMBER")
  rule("primary", "STRING")
  rule("primary", "'(' expr ')'")
  rule("primary", "qualified_name '(' expr_list ')'")
  for (i = 0; i < functions; i++) rule("primary", "FUNCTION" i " '(' " (i % 3 ? "expr_list" : "expr AS name") " ')'")
  rule("expr_list", "expr")
  rule("expr_list", "expr_list ',' expr")
}

function clause(i) {
  rule("clause" i, "%empty")
  rule("clause" i, "OPTION" i % options " " operand())
  rule("clause" i, "OPTION" i % options " '=' " operand())
}

# The forms of a statement share a head, which no other statement has.
function statement(i,    head, form, tail) {
  rule("statement", "statement" i)
  head = "WORD" i % 40 " WORD" int(i / 40) " " operand()
  for (form = 0; form < 4; form++) {
    tail = form < 3 ? "" : " clause" (i % clauses)
    rule("statement" i, head " WORD" (i * 7 + form) % words (below(8) < 7 ? " " operand() : "") tail)
  }
}

BEGIN {
  seed = 1
  words = 300; options = 100; functions = 60; operators = 30
  statements = 410 * (scale ? scale : 1)
  clauses = int(statements * 0.69)
  declarations()
  rule("script", "statement")
  rule("script", "script ';' statement")
  for (i = 0; i < statements; i++) statement(i)
  for (i = 0; i < clauses; i++) clause(i)
  expressions()
  names()
}
