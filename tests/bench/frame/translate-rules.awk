# Writes a workload's rules in one notation: cim, l (flex) or re (re2c).
#
# A line is `token NAME PATTERN`, `skip NAME PATTERN`, `keywords WORD...` or `any-case WORD...`. A pattern is written
# in the syntax that all three share. `cim PATTERN` gives the rule above a pattern over code points, for cim alone.
# `mode NAME` begins a mode's rules. `push NAME` and `pop` belong to the rule above; modes do not nest.
# Kinds count from 1; a UTF-8 character that starts no token has the kind after the last.

BEGIN { modeName[modeCount = 1] = "initial" }

function add(ruleName, rulePattern, ruleSkips) {
    name[++count] = ruleName
    pattern[count] = rulePattern
    skips[count] = ruleSkips
    modeOf[count] = modeAfter[count] = modeName[modeCount]
}

function afterFields(fields,    rest) {
    rest = $0
    while (fields-- > 0) sub(/^[^ ]+ +/, "", rest)
    return rest
}

function anyCase(word) {
    return notation == "l" ? "(?i:" word ")" : "'" word "'"
}

function changesMode(rule) {
    return modeAfter[rule] != modeOf[rule]
}

function writeCim(    rule, commands) {
    print "ooo"
    for (rule = 1; rule <= count; ++rule) {
        if (rule > 1 && modeOf[rule] != modeOf[rule - 1]) print "mode " modeOf[rule] ";"
        commands = skips[rule] ? ", skip" : ""
        if (changesMode(rule)) commands = commands (modeAfter[rule] == "initial" ? ", pop" : ", push(" modeAfter[rule] ")")
        sub(/^,/, " ->", commands)
        print name[rule] " = " pattern[rule] commands ";"
    }
}

function flexCondition(mode) {
    return mode == "initial" ? "INITIAL" : "IN_" mode
}

function writeFlex(    mode, rule, prefix, begin) {
    print "%option noyywrap nounput noinput never-interactive 8bit"
    for (mode = 2; mode <= modeCount; ++mode) print "%x " flexCondition(modeName[mode])
    print "%%"
    for (rule = 1; rule <= count; ++rule) {
        prefix = modeOf[rule] == "initial" ? "" : "<" flexCondition(modeOf[rule]) ">"
        begin = changesMode(rule) ? " BEGIN(" flexCondition(modeAfter[rule]) ");" : ""
        print prefix pattern[rule] begin (skips[rule] ? " ;" : " return " rule ";")
    }
    print (modeCount > 1 ? "<*>" : "") other " return " count + 1 ";\n%%"
}

# re2c is at its fastest with a NUL for a sentinel, which no class may hold, and with a jump to a block for each mode.
function writeRe2c(    mode, rule, action) {
    for (mode = 2; mode <= modeCount; ++mode) print "if (mode == " mode - 1 ") goto in_" modeName[mode] ";"
    for (mode = 1; mode <= modeCount; ++mode) number[modeName[mode]] = mode - 1
    for (mode = 1; mode <= modeCount; ++mode) {
        print "in_" modeName[mode] ": start = YYCURSOR;"
        print "/*!re2c\nre2c:define:YYCTYPE = \"unsigned char\";\nre2c:yyfill:enable = 0;"
        for (rule = 1; rule <= count; ++rule) {
            if (modeOf[rule] != modeName[mode]) continue
            gsub(/\[\^/, "[^\\x00", pattern[rule])
            action = changesMode(rule) ? "mode = " number[modeAfter[rule]] "; " : ""
            print pattern[rule] " { " action (skips[rule] ? "goto in_" modeAfter[rule] : "return " rule) "; }"
        }
        print other " { return " count + 1 "; }\n* { return 0; }\n*/"
    }
}

$1 == "token" || $1 == "skip" { add($2, afterFields(2), $1 == "skip") }
$1 == "keywords" { for (field = 2; field <= NF; ++field) add("K" count + 1, "\"" $field "\"", 0) }
$1 == "any-case" { for (field = 2; field <= NF; ++field) add("K" count + 1, anyCase($field), 0) }
$1 == "cim" && notation == "cim" { pattern[count] = afterFields(1) }
$1 == "mode" { modeName[++modeCount] = $2 }
$1 == "push" { modeAfter[count] = $2 }
$1 == "pop" { modeAfter[count] = "initial" }

END {
    other = "[\\x01-\\x7f]|[\\xc0-\\xff][\\x80-\\xbf]*"
    if (notation == "cim") writeCim()
    else if (notation == "l") writeFlex()
    else writeRe2c()
}
