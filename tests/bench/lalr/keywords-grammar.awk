# awk -v scale=N -f keywords-grammar.awk: prints a yacc grammar with no conflict, the same on every machine. At scale 1
# it has 700 statements and 400 keywords. Half of the keywords can be names, and every statement has several names or
# expressions in it, so thousands of states shift them all.

# Park and Miller's generator, since awks differ in rand().
function below(bound) {
  seed = seed * 16807 % 2147483647
  return seed % bound
}

function reserved(number) { return "RESERVED" number % half }

function clauses(    count, text) {
  for (count = 1 + below(3); count > 0; count--) text = text " " reserved(below(half)) " " operands[1 + below(5)]
  return text
}

# The forms of a statement share a head, which no other statement has.
function statement(i,    form) {
  printf "statement: statement%d ;\n", i
  for (form = 0; form < 3; form++)
    printf "statement%d: %s %s %s%s option%d { $$ = %d; } ;\n", i, reserved(i), reserved(int(i / half)),
      reserved(7 * i + form), clauses(), i, form
  printf "option%d: %%empty | %s expr | %s name_list ;\n", i, reserved(i), reserved(i + 1)
}

BEGIN {
  seed = 1
  half = 200
  split("name;qualified_name;expr;expr_list;'(' name_list ')'", operands, ";")
  print "%expect 0\n%token IDENT NUMBER STRING"
  for (i = 0; i < half; i++) printf "%%token WORD%d %s\n", i, reserved(i)
  print "%left '<' '>'\n%left '+' '-'\n%left '*' '/'\n%%"
  print "script: statement | script ';' statement ;"
  for (i = 0; i < 700 * scale; i++) statement(i)
  for (i = 0; i < half; i++) printf "word: WORD%d ;\n", i
  print "name: IDENT | word ;"
  print "qualified_name: name | qualified_name '.' name ;"
  print "name_list: name | name_list ',' name ;"
  print "expr_list: expr | expr_list ',' expr ;"
  print "expr: qualified_name | NUMBER | STRING | '(' expr ')' | qualified_name '(' expr_list ')' ;"
  for (i = 1; i <= 6; i++) printf "expr: expr '%s' expr ;\n", substr("<>+-*/", i, 1)
}
