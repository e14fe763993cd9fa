# Writes a large flex file: six dialects of a language, each with the keywords of the one before and sixty more.
function next_letter() {
    state = (state * 1103 + 12345) % 1000003
    return substr("etaoinsrhldcumfpgwybvkxjqz", 1 + int(26 * (state / 1000003) ^ 2), 1)
}

BEGIN {
    print "%option noyywrap\n%s D1 D2 D3 D4 D5 D6\n%{\n#define YY_USER_INIT BEGIN(D2)\n%}\n%%"
    for (dialect = 6; dialect >= 1; --dialect) {
        conditions = conditions (conditions ? "," : "") "D" dialect
        for (count = 0; count < 60; ++count) {
            word = ""
            while (length(word) < 5 + count % 7) word = word next_letter()
            print "<" conditions ">" word " return " 1000 + ++words ";"
        }
    }
    print "[[:alpha:]_][[:alnum:]_]* return 300;\n[0-9]+ return 301;\n[[:space:]]+ ;\n. return 302;"
}
