#include "parsegen/read/Doubts.hpp"

#include "parsegen/read/LetterRuns.hpp"
#include "support/Contains.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

/// Each search compares a name with all nonterminals.
constexpr std::size_t mostSearchesForSlips = 200;

bool isCapitalised(const std::string& name) {
    return startsWithCapital(name) && unicode::toUpper(name) != name;
}

class TerminalChecker {
public:
    TerminalChecker(const Grammar& grammar, Reading& reading) : reading_(reading) {
        for (const Nonterminal& nonterminal : grammar.nonterminals)
            if (nonterminal.origin == Origin::Written) names_.push_back(nonterminal.name);
        allShort_ = std::ranges::all_of(names_, isShortName);
        allCapitals_ = std::ranges::all_of(names_, startsWithCapital);
        allBracketed_ = std::ranges::all_of(names_, [](const std::string& name) { return name.starts_with('<'); });
    }

    void check(const Terminal& terminal) {
        const std::string& name = terminal.name;
        const Header& header = reading_.header;
        if (terminal.isQuoted || header.terminals.contains(name)) return;
        if (const std::optional<std::string> near = slipFor(name); near || looksLikeNonterminal(name))
            warn(terminal, fmt::format("'{}' has no rule, so it is a terminal", name))
                .fix(near ? fmt::format("did you mean '{}'? Otherwise put it in quotes", *near)
                          : "give it a rule, or put it in quotes");
        else if (!header.terminals.empty() && !isAmong(name, {",", "$"}))
            warn(terminal, fmt::format("'{}' is read as a terminal, but the list of terminals lacks it", name))
                .fix("add it to the list, or give it a rule");
    }

private:
    Diagnostic& warn(const Terminal& terminal, std::string message) {
        return reading_.diagnostics.warning(doubtfulTerminalWarning, terminal.span, std::move(message));
    }

    bool looksLikeNonterminal(const std::string& name) const {
        if (reading_.header.nonterminals.contains(name)) return true;
        if (allBracketed_) return name.size() > 2 && name.starts_with('<') && name.ends_with('>') && name != "<=>";
        return allShort_ ? isShortName(name) : allCapitals_ && isCapitalised(name);
    }

    /// A keyword is often a nonterminal's name in another case, or a part of it. A slip is in the same style.
    std::optional<std::string> slipFor(const std::string& name) {
        if (unicode::length(name) < 6 || ++searches_ > mostSearchesForSlips) return std::nullopt;
        std::optional<std::string> near = closestName(name, names_);
        const auto isAllCapitals = [](const std::string& word) { return unicode::toUpper(word) == word; };
        if (!near || isAllCapitals(name) || isAllCapitals(*near) || startsWithCapital(name) != startsWithCapital(*near))
            return std::nullopt;
        return near;
    }

    Reading& reading_;
    std::vector<std::string> names_;
    bool allShort_;
    bool allCapitals_;
    bool allBracketed_;
    std::size_t searches_ = 0;
};

void reportEndMarker(const Grammar& grammar, Reading& reading) {
    for (const Rule& rule : grammar.rules) {
        if (rule.right.size() < 2 || grammar.spelling(rule.right.back()) != "$" || rule.right.back().isNonterminal())
            continue;
        reading.doubt(grammar.terminals[rule.right.back().terminal()].span, "this $ is a terminal, not the end marker",
                      "leave the end marker out, since it is added for you; or write '$'", doubtfulTerminalWarning);
    }
}

/// A comma between every two symbols is more likely punctuation than a terminal.
void reportCommas(const Grammar& grammar, Reading& reading) {
    const auto isComma = [&](Symbol symbol) { return grammar.spelling(symbol) == ","; };
    std::vector<Span> separated;
    for (const Rule& rule : grammar.rules) {
        const auto commas = static_cast<std::size_t>(std::ranges::count_if(rule.right, isComma));
        if (2 * commas + 1 < rule.right.size()) return;
        if (commas > 0) separated.push_back(rule.span);
    }
    if (separated.size() > 2)
        reading.doubt(separated[0], "a comma stands between every two symbols, and is read as a terminal",
                      "if it only separates them, add the line %epsilon , and otherwise write ','");
}

/// Notes from a course often have a grammar before a change, and again after it.
void reportRepeatedRules(const Grammar& grammar, Reading& reading) {
    std::set<std::string> seen;
    std::vector<RuleId> repeated;
    for (const RuleId id : grammar.rules.ids())
        if (!seen.insert(grammar.text(id)).second) repeated.push_back(id);
    if (repeated.size() > 2)
        reading.doubt(grammar.rules[repeated[0]].span,
                      fmt::format("this alternative and {} more are written twice", repeated.size() - 1),
                      "remove the copies; if the file holds several grammars, give each a file of its own");
}

/// Western text has its accented letters one by one. Cyrillic has whole words of bytes from 0xC0 on, and GBK has lower
/// ones among them.
std::optional<std::string_view> likelyEncoding(std::string_view bytes) {
    std::size_t inRuns = 0;
    std::size_t low = 0;
    std::size_t run = 0;
    for (const char byte : bytes) {
        const auto value = static_cast<unsigned char>(byte);
        run = value < 0x80 ? 0 : run + 1;
        if (run < 4) continue;
        ++inRuns;
        if (value < 0xC0) ++low;
    }
    if (inRuns == 0) return std::nullopt;
    return 10 * low < inRuns ? "CP1251" : "GBK";
}

} // namespace

void reportDoubtfulTerminals(const Grammar& grammar, Reading& reading) {
    TerminalChecker checker(grammar, reading);
    for (const Terminal& terminal : std::span(grammar.terminals).subspan(1)) checker.check(terminal);
    reportEndMarker(grammar, reading);
    reportCommas(grammar, reading);
    reportRepeatedRules(grammar, reading);
}

void reportIfAugmented(const Grammar& grammar, Diagnostics& diagnostics) {
    const Nonterminal& start = grammar.nonterminals[grammar.start()];
    const Rule& rule = grammar.rules[start.rules.front()];
    if (start.rules.size() != 1 || rule.right.empty() || rule.right.size() > 2 || rule.right[0].isTerminal()) return;
    const bool hasEndMarker = rule.right.size() == 2;
    if (hasEndMarker && !isAmong(grammar.name(rule.right[1]), {"$", "#", "⊣"})) return;
    const std::string& inner = grammar.name(rule.right[0]);
    const bool isPrimed = start.name.ends_with('\'') || start.name.ends_with('`') || start.name.ends_with("'>");
    if (!isPrimed && !hasEndMarker && start.name != inner + "0" && start.name != inner + "_") return;
    const auto usesStart = [&](const Rule& other) { return isAmong(Symbol(grammar.start()), other.right); };
    if (std::ranges::any_of(std::span(grammar.rules).subspan(1), usesStart)) return;
    diagnostics.warning(augmentedWarning, rule.span, "this grammar is already augmented, and is augmented once more")
        .note(fmt::format("the added rule is {}, so the tables have more states than those made by hand",
                          grammar.text(startRule)))
        .fix(fmt::format("remove this rule, and make '{}' the start symbol", inner));
}

void reportGuessedEncoding(const Source& saved, const Source& source, const std::optional<Grammar>& grammar,
                           Diagnostics& diagnostics) {
    if (unicode::isValid(saved.text())) return;
    std::set<std::size_t> guessedLines;
    std::size_t number = 0;
    for (const std::string_view line : splitLines(saved.text()))
        if (++number; !unicode::isValid(line)) guessedLines.insert(number);

    std::string fix = "save it as UTF-8";
    if (const auto encoding = likelyEncoding(saved.text()))
        fix += fmt::format("; it seems to be {0}, which iconv -f {0} -t UTF-8 converts", *encoding);
    const auto report = [&](std::optional<Span> span, const std::string& effect) {
        diagnostics
            .warning(guessedEncodingWarning, span, "this file is not UTF-8, and was read as Windows-1252" + effect)
            .fix(fix);
    };
    if (!grammar) return report(std::nullopt, "");
    std::vector<Mention> symbols;
    for (const Nonterminal& each : std::span(grammar->nonterminals).subspan(1))
        symbols.push_back({each.name, "", each.span});
    for (const Terminal& each : grammar->terminals) symbols.push_back({each.name, "", each.span});
    for (const Mention& symbol : symbols) {
        const bool isAscii = unicode::length(symbol.name) == symbol.name.size();
        if (!isAscii && guessedLines.contains(source.locate(symbol.span.begin).line))
            return report(symbol.span, fmt::format(", which gives the symbol '{}'", symbol.name));
    }
}

void reportBracesOfEbnf(const Grammar& grammar, Diagnostics& diagnostics) {
    for (const Rule& rule : grammar.rules) {
        if (rule.semantics.build != Build::Action) continue;
        const Code& action = rule.semantics.action;
        // Outside its strings, C++ that does anything has a semicolon, or else is a macro or a comment.
        std::string bare;
        for (std::size_t offset = 0; offset < action.text.size(); offset = endOfCToken(action.text, offset))
            if (!startsComment(action.text, offset)) bare += action.text[offset];
        if (trim(bare).empty() || bare.find_first_of(";#") != std::string::npos) continue;
        const bool hasLiteral =
            contains(bare, '<') || (bare.find_first_of("\"'") != std::string::npos && !contains(bare, '('));
        const auto isMentioned = [&](const Nonterminal& symbol) { return contains(action.text, symbol.name); };
        if (!hasLiteral && std::ranges::none_of(grammar.nonterminals, isMentioned)) continue;
        diagnostics
            .warning(ebnfBracketsWarning, Span{action.span.begin - 1, action.span.end + 1},
                     "these braces are taken for an action, but hold symbols and no C++")
            .fix("for a repetition, write ( ... )* or pass --syntax ebnf");
    }
}

} // namespace cibolo::parsegen
