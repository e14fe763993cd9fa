#include "support/tool/Notation.hpp"

#include "support/Contains.hpp"
#include "support/diagnostics/Failure.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/OtherTools.hpp"
#include "support/tool/RuleHead.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cibolo {
namespace {

constexpr Notation allNotations[] = {Notation::Cim, Notation::Sets,  Notation::Definitions, Notation::Flex,
                                     Notation::Bnf, Notation::Arrow, Notation::Ebnf,        Notation::Yacc};

/// Lower case, with pasted characters as they were typed.
std::string plainLowerCase(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t offset = 0; offset < text.size();) {
        const auto [code, length, valid] = unicode::decode(text, offset);
        if (code < 0x80)
            plain += static_cast<char>(code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code);
        else
            plain += plainEquivalent(code).value_or("x");
        offset += length;
    }
    return plain;
}

/// The lines that are not blank, trimmed, without the comments that start a line.
std::vector<std::string_view> significantLines(std::string_view text) {
    std::vector<std::string_view> lines;
    // Once a closer is not found, it is not looked for again.
    std::set<std::string_view> closersLeft{"*/", "*)"};
    while (!(text = trim(text)).empty()) {
        const std::string_view closer = text.starts_with("(*") ? "*)" : "*/";
        const bool opensBlock = startsWithAny(text, {"/*", "(*"});
        if (opensBlock && closersLeft.contains(closer) && !contains(text.substr(2), closer)) closersLeft.erase(closer);
        const bool isBlock = opensBlock && closersLeft.contains(closer);
        const std::size_t end = isBlock ? text.find(closer, 2) + 2 : std::min(text.find('\n'), text.size());
        if (!isBlock && !text.starts_with("//")) lines.push_back(trim(text.substr(0, end)));
        text.remove_prefix(end);
    }
    return lines;
}

/// What follows the name that starts a line, or nothing if none does.
std::string_view afterName(std::string_view line) {
    const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_'<>");
    return end == 0 || end == std::string_view::npos ? std::string_view() : trim(line.substr(end));
}

/// Both have sections; their declarations tell them apart, or else the first rule does.
Notation flexOrYacc(const std::vector<std::string_view>& lines, Notation preferred) {
    const auto rules = std::ranges::find_if(lines, [](auto line) { return line.starts_with("%%"); });
    for (auto line = lines.begin(); line != rules; ++line) {
        if (startsWithAny(*line, {"%option", "%x ", "%s ", "%x\t", "%s\t", "%top"})) return Notation::Flex;
        if (startsWithAny(*line, {"%token", "%union", "%type", "%left", "%right", "%define", "%code", "%nterm"}))
            return Notation::Yacc;
    }
    if (rules == lines.end() || rules + 1 == lines.end()) return preferred;
    if (startsWithAny(rules[1], {"[", "\"", "{", "<", "\\", "^", ".", "("})) return Notation::Flex;
    if (afterName(rules[1]).starts_with(": ")) return Notation::Yacc;
    return preferred;
}

/// `###` is left out, since it is a comment in a grammar.
bool isCimSeparator(std::string_view line) {
    return isAmong(line, {"ooo", "000", "@@@", "qqq"});
}

/// Such a line would do for an arrow grammar too.
bool isCimEndRule(std::string_view line) {
    if (!line.starts_with("end")) return false;
    const std::string_view rest = trim(line.substr(3));
    return rest.starts_with("->") && startsWithAny(trim(rest.substr(2)), {"error", "replace", "as", "pop", "skip"});
}

/// The notation that one line plainly belongs to.
std::optional<Notation> notationOfLine(std::string_view line) {
    if (line == "sets" || line == "tokens" ||
        (line.starts_with("token") && afterName(line).find_first_of("0123456789") == 0))
        return Notation::Sets;
    if (isCimSeparator(line)) return Notation::Cim;
    if (line.starts_with('{') && afterName(trim(line.substr(1))).starts_with('}')) return Notation::Definitions;
    const std::string_view rest = afterName(line);
    if (line.starts_with("::=") || rest.starts_with("::=") || (rest.starts_with(':') && contains(rest, "::=")))
        return Notation::Bnf;
    if (isCimEndRule(line)) return std::nullopt;
    if (startsWithAny(rest, {"->", "-->", "=>"})) return Notation::Arrow;
    if (rest.starts_with('=') && startsWithAny(trim(rest.substr(1)), {"[", "\"", "{"})) return Notation::Cim;
    return std::nullopt;
}

/// Whether a file with `::=` has what only bnf has: C++, or terminals in angle brackets and rules that end in `;`.
bool hasMarksOfBnf(const std::vector<std::string_view>& lines) {
    std::size_t rules = 0;
    std::size_t semicolons = 0;
    std::size_t bracketedLeftSides = 0;
    bool bracketsTerminals = false;
    for (const std::string_view line : lines) {
        const std::string_view rest = afterName(line);
        const bool hasType = rest.starts_with(':') && !rest.starts_with("::") && contains(rest, "::=") &&
                             !trim(rest.substr(1)).starts_with('<') && !startsWithDigit(line);
        if (hasType || startsWithAny(line, {"%code", "%context", "%ast"}) || contains(line, "] { return ")) return true;
        if (contains(line, "::=")) {
            ++rules;
            Cursor left(line);
            takeRuleNumber(left);
            if (left.at("<")) ++bracketedLeftSides;
        }
        if (contains(line, ';')) ++semicolons;
        for (Cursor cursor(line); !cursor.atEnd() && !bracketsTerminals; cursor.take())
            if (Cursor ahead = cursor; ahead.accept("<"))
                bracketsTerminals = !ahead.takeWord().empty() && ahead.at(">");
    }
    return bracketsTerminals && 2 * bracketedLeftSides < rules && 2 * semicolons >= rules;
}

/// The notation of a grammar, by the signs of its rules. `whole` is the text that the lines are parts of.
std::optional<Notation> notationOfRules(std::string_view whole, const std::vector<std::string_view>& lines) {
    std::size_t produces = 0;
    std::size_t arrows = 0;
    std::size_t others = 0;
    std::size_t namesWithBlanks = 0;
    const bool skipsHash = marksRulesWithHash(whole);
    for (std::string_view line : lines) {
        if (skipsHash && line.starts_with('#')) line.remove_prefix(1);
        const auto head = ruleHeadAt(Cursor(whole, static_cast<std::size_t>(line.data() - whole.data())));
        if (notationOfLine(line) == Notation::Bnf || (head && head->sign == RuleSign::Produces)) {
            ++produces;
        } else if (head && head->sign == RuleSign::Arrow) {
            ++arrows;
            // One such name with no brackets is more likely a slip.
            if (head->hasBlanks) namesWithBlanks += head->isBracketed ? 3U : 1U;
        } else if (head) {
            // No header has a name in angle brackets before its sign.
            others += whole[head->name.begin] == '<' ? 4U : 1U;
        }
    }
    if (produces > 0 && !skipsHash && hasMarksOfBnf(lines)) return Notation::Bnf;
    // An arrow grammar's header has a few lines with `=` or `:`.
    if (arrows > 2 * produces && 4 * arrows >= others) return namesWithBlanks >= 3 ? Notation::Ebnf : Notation::Arrow;
    if (produces + others > 0) return Notation::Ebnf;
    return std::nullopt;
}

} // namespace

std::string_view nameOf(Notation notation) {
    constexpr std::string_view names[] = {"cim", "sets", "definitions", "flex", "bnf", "arrow", "ebnf", "yacc"};
    return names[static_cast<std::size_t>(notation)];
}

std::string_view nameOf(Tool tool) {
    return tool == Tool::Lexgen ? "lexgen" : "parsegen";
}

Tool toolFor(Notation notation) {
    return notation <= Notation::Flex ? Tool::Lexgen : Tool::Parsegen;
}

std::vector<Notation> notationsOf(Tool tool) {
    std::vector<Notation> own;
    for (const Notation notation : allNotations)
        if (toolFor(notation) == tool) own.push_back(notation);
    return own;
}

Notation guessNotation(const Source& source, Tool tool) {
    const std::string text = plainLowerCase(source.text());
    const std::vector<std::string_view> lines = significantLines(text);
    const bool hasSections =
        text.starts_with("%%") || contains(text, "\n%%") || std::ranges::any_of(lines, [](auto line) {
            return startsWithAny(line, {"%%", "%{", "%option"}) || line.ends_with("%%");
        });
    if (hasSections) return flexOrYacc(lines, tool == Tool::Lexgen ? Notation::Flex : Notation::Yacc);

    std::size_t votes[std::size(allNotations)] = {};
    for (const std::string_view line : lines)
        if (const auto notation = notationOfLine(line)) ++votes[static_cast<std::size_t>(*notation)];
    const auto votesFor = [&](Notation notation) { return votes[static_cast<std::size_t>(notation)]; };
    const std::optional<Notation> grammar = notationOfRules(text, lines);
    // C++ in a bnf file's actions can look like any notation, but no scanner has `::=` after a name.
    if (grammar && votesFor(Notation::Bnf) > 0) return *grammar;
    Notation best = tool == Tool::Lexgen ? Notation::Cim : Notation::Bnf;
    for (const Notation notation : allNotations)
        if (votesFor(notation) > votesFor(best)) best = notation;
    if (grammar && votesFor(best) == 0 && (grammar == Notation::Arrow || contains(text, "::="))) return *grammar;
    // Without its separator, cim's `name = "text";` is EBNF too.
    const bool isScanner = toolFor(best) == Tool::Lexgen && (best != Notation::Cim || tool == Tool::Lexgen ||
                                                             std::ranges::any_of(lines, isCimSeparator));
    return isScanner ? best : grammar.value_or(best);
}

Notation chooseNotation(const Source& source, Tool tool, std::optional<Notation> requested) {
    if (!requested) {
        const std::string text = plainLowerCase(source.text());
        if (const auto description = describeOtherTool(significantLines(text)))
            throw NotASpecification(fmt::format("{} {}", source.path(), *description));
    }
    const Notation notation = requested ? *requested : guessNotation(source, tool);
    if (toolFor(notation) != tool)
        throw NotASpecification(
            fmt::format("{} is {} in {} notation; give it to {}, or name its notation with --syntax", source.path(),
                        tool == Tool::Lexgen ? "a grammar" : "a scanner specification", nameOf(notation),
                        nameOf(toolFor(notation))));
    return notation;
}

} // namespace cibolo
