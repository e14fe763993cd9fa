#include "support/tool/OtherTools.hpp"

#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

#include <algorithm>

namespace cibolo {
namespace {

using Lines = std::vector<std::string_view>;

bool anyStartsWith(const Lines& lines, std::initializer_list<std::string_view> prefixes) {
    return std::ranges::any_of(lines, [&](std::string_view line) { return startsWithAny(line, prefixes); });
}

bool anyHas(const Lines& lines, std::string_view part) {
    return std::ranges::any_of(lines, [&](std::string_view line) { return contains(line, part); });
}

/// JFlex has its options after the first %%, where flex has its rules. A rule would have an action.
bool isJflex(const Lines& lines) {
    std::size_t separators = 0;
    bool hasOption = false;
    for (const std::string_view line : lines) {
        if (line.starts_with("%%")) ++separators;
        const std::string_view word = line.substr(0, line.find_first_of(" \t"));
        if (separators == 1 && line.find_first_of("{;|(") == std::string_view::npos)
            hasOption = hasOption || isAmong(word, {"%class", "%cup", "%public", "%standalone", "%implements", "%int",
                                                    "%integer", "%unicode", "%byaccj", "%line", "%column"});
    }
    return hasOption && separators >= 2 && !anyStartsWith(lines, {"%option"});
}

bool isAntlr(const Lines& lines) {
    return std::ranges::any_of(lines, [](std::string_view line) {
        line = line.substr(0, line.find("//"));
        return startsWithAny(line, {"grammar ", "lexer grammar ", "parser grammar "}) && trim(line).ends_with(';') &&
               line.find_first_of(":=>") == std::string_view::npos;
    });
}

bool isCup(const Lines& lines) {
    const auto declaresSymbols = [](std::string_view line) {
        line = trim(line.substr(0, line.find("//")));
        return startsWithAny(line, {"non terminal ", "nonterminal "}) && !contains(line, '=') &&
               (line.ends_with(';') || line.ends_with(','));
    };
    return anyHas(lines, "::=") && (anyHas(lines, "import java_cup") || std::ranges::any_of(lines, declaresSymbols));
}

bool isLemon(const Lines& lines) {
    const auto hasAction = [](std::string_view line) {
        return contains(line, "(a) ::=") && (contains(line, ". {") || line.ends_with('.'));
    };
    return anyStartsWith(lines, {"%token_type", "%token_prefix", "%extra_argument", "%syntax_error", "%include"})
               ? anyHas(lines, "::=")
               : std::ranges::any_of(lines, hasAction);
}

/// ABNF writes `/` for `|`, a count before what it repeats, and characters as %x41.
bool isAbnf(const Lines& lines) {
    bool hasRule = false;
    bool hasSign = false;
    for (std::string_view line : lines) {
        std::string unquoted;
        bool inQuotes = false;
        for (const char byte : line) {
            if (byte == '"') inQuotes = !inQuotes;
            if (!inQuotes) unquoted += byte;
        }
        if (unquoted.size() > 1 && unquoted.ends_with(';')) return false;
        unquoted.erase(std::min(unquoted.find(';'), unquoted.size()));
        if (contains(unquoted, '|') || contains(unquoted, "::=") || contains(unquoted, "->")) return false;
        hasRule = hasRule || contains(unquoted, '=');
        for (const std::string_view sign : {"%x", " 1*", " *(", " / \"", "\" / ", " =/ "})
            hasSign = hasSign || contains(unquoted, sign);
    }
    return hasRule && hasSign;
}

} // namespace

std::optional<std::string_view> describeOtherTool(const Lines& lines) {
    if (isJflex(lines))
        return "is a JFlex specification; copy its patterns to a flex or cim file, and rewrite its Java actions";
    // The code in a flex or yacc file, and the strings of a cim file, can look like anything.
    if (anyStartsWith(lines, {"%%", "%{"}) || isAmong("ooo", lines)) return std::nullopt;
    if (anyStartsWith(lines, {"<?xml", "<structure>"}) && anyHas(lines, "<structure>"))
        return "is a JFLAP file; write each of a grammar's productions on a line of a text file, as in S -> a S b";
    if (anyStartsWith(lines, {"import ply", "from ply", "import sly", "from sly", "def p_", "def t_"}))
        return "is a Python program for PLY or SLY; copy its rules to a file of their own, as in expr : expr PLUS term";
    if (isAntlr(lines))
        return "is an ANTLR grammar; copy its parser rules, without actions and labels, to a file of their own for "
               "parsegen, and write its lexer rules in cim for lexgen";
    if (isCup(lines))
        return "is a CUP grammar; copy its rules, without the {: actions :} and the :labels, to a file of their own";
    if (isLemon(lines))
        return "is a lemon grammar; copy its rules, without the { actions } and the (labels), to a file of their own";
    if (isAbnf(lines))
        return "is in ABNF; to make it EBNF, write | for /, x* for *x, x+ for 1*x, \"A\" for %x41 and # for ;";
    return std::nullopt;
}

} // namespace cibolo
