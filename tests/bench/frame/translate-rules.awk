# Writes a workload's rules in one notation: cim, l (flex) or re (re2c).
#
# A line is `token NAME PATTERN`, `skip NAME PATTERN`, `keywords WORD...` or `any-case WORD...`. A pattern is written
# in the syntax that all three share. `cim PATTERN` gives the rule above a pattern over code points, for cim alone.
# Kinds count from 1; a UTF-8 character that starts no token has the kind after the last.

function add(ruleName, rulePattern, ruleSkips) {
    name[++count] = ruleName
    pattern[count] = rulePattern
    skips[count] = ruleSkips
}

function afterFields(fields,    rest) {
    rest = $0
    while (fields-- > 0) sub(/^[^ ]+ +/, "", rest)
    return rest
}

function anyCase(word) {
    return notation == "l" ? "(?i:" word ")" : "'" word "'"
}

function writeCim(    rule) {
    print "ooo"
    for (rule = 1; rule <= count; ++rule) print name[rule] " = " pattern[rule] (skips[rule] ? " -> skip;" : ";")
}

function writeFlex(    rule) {
    print "%option noyywrap nounput noinput never-interactive 8bit\n%%"
    for (rule = 1; rule <= count; ++rule) print pattern[rule] (skips[rule] ? " ;" : " return " rule ";")
    print other " return " count + 1 ";\n%%"
}

# re2c is at its fastest with a NUL for a sentinel, which no class may hold.
function writeRe2c(    rule) {
    print "/*!re2c\nre2c:define:YYCTYPE = \"unsigned char\";\nre2c:yyfill:enable = 0;"
    for (rule = 1; rule <= count; ++rule) {
        gsub(/\[\^/, "[^\\x00", pattern[rule])
        print pattern[rule] (skips[rule] ? " { continue; }" : " { return " rule "; }")
    }
    print other " { return " count + 1 "; }\n* { return 0; }\n*/"
}

$1 == "token" || $1 == "skip" { add($2, afterFields(2), $1 == "skip") }
$1 == "keywords" { for (field = 2; field <= NF; ++field) add("K" count + 1, "\"" $field "\"", 0) }
$1 == "any-case" { for (field = 2; field <= NF; ++field) add("K" count + 1, anyCase($field), 0) }
$1 == "cim" && notation == "cim" { pattern[count] = afterFields(1) }

END {
    other = "[\\x01-\\x7f]|[\\xc0-\\xff][\\x80-\\xbf]*"
    if (notation == "cim") writeCim()
    else if (notation == "l") writeFlex()
    else writeRe2c()
}
