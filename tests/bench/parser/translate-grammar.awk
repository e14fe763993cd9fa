# Writes a grammar in one notation: bnf, y (bison) or lemon. Its arguments are the tokens, then the grammar.
#
# A rule is `left : symbols [%prec TOKEN] [=> expression]`; with no expression it hands on its only value. Every value
# is a number, and that of a token is leaf(text, length). The first rule gives the result.
# With -v tree=1 the expressions are left out, and the parser builds the parse tree.

function isToken(symbol) { return symbol ~ /^[A-Z]/ }
function spelt(symbol) { return notation == "bnf" && isToken(symbol) ? "<" symbol ">" : symbol }

function begin() {
    if (notation == "bnf" && !tree) print "%code {\n#include \"Values.hpp\"\n}"
    if (notation == "y") print "%define api.value.type {" (tree ? "Node*" : "Value") "}\n%token" numbered
    if (notation == "lemon") print "%token_type {Value}\n%default_type {Value}\n%stack_size 1000\n%token" names "."
}

function writePrecedence(    field, line) {
    for (field = 2; field <= NF; ++field) line = line " " spelt($field)
    print $1 line (notation == "bnf" ? ";" : notation == "lemon" ? "." : "")
}

function writeRule(    parts, field, place, right, precedence, value, name, children) {
    split($0, parts, " => ")
    value = parts[2] == "" && !rules ? "$1" : parts[2]
    for (field = 3; field <= NF && $field != "=>"; ++field) {
        if ($field == "%prec") { precedence = $(++field); continue }
        name = "v" ++place
        right = right " " spelt($field)
        children = children "$" place ", "
        if (tree || notation == "y" || !index(value, "$" place)) continue
        right = right (notation == "bnf" ? "[" name "]" : "(" name ")")
        if (notation == "bnf" && isToken($field)) name = "leaf(" name ".text.data(), " name ".text.size())"
        gsub("\\$" place, name, value)
    }
    if (tree) value = notation == "y" ? "branch(" rules + 1 ", {" children "})" : ""
    if (notation == "y" && !rules) print "%%"
    if (notation == "bnf")
        print $1 (tree ? "" : " : Value") " ::=" right (precedence ? " %prec " spelt(precedence) : "") (value == "" ? "" : " { return " value "; }") " ;"
    else if (notation == "y")
        print $1 " :" right (precedence ? " %prec " precedence : "") (value == "" ? "" : " { " (rules ? "$$" : "result") " = " value "; }") " ;"
    else if (value == "")
        print $1 "(v0) ::=" right "(v0)."
    else
        print $1 (rules ? "(v0)" : "") " ::=" right "." (precedence ? " [" precedence "]" : "") " { " (rules ? "v0" : "result") " = " value "; }"
    ++rules
}

NR == FNR {
    if ($1 == "token") { names = names " " $2; numbered = numbered " " $2 " " FNR }
    next
}
FNR == 1 { begin() }
/^%/ { writePrecedence() }
$2 == ":" { writeRule() }
