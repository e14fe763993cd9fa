// statements -> words -> what each mark and name is -> the tokens of bnf -> Grammar
//
// `{ x }` becomes `( x )*` and `[ x ]` becomes `( x )?`, so bnf's own reader makes the rules.
#include "parsegen/read/Ebnf.hpp"

#include "parsegen/read/Bnf.hpp"
#include "parsegen/read/Doubts.hpp"
#include "parsegen/read/EbnfMarks.hpp"
#include "parsegen/read/EbnfNames.hpp"
#include "parsegen/read/EbnfRanges.hpp"
#include "parsegen/read/EbnfTranslation.hpp"
#include "parsegen/read/StartSymbol.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

/// Takes the %epsilon lines out, since the other stages need what they say.
void takeEmptyWords(EbnfFile& file, Reading& reading) {
    for (EbnfWords& words : file.declarations)
        if (words.size() > 2 && words.back().isMark(";")) words.pop_back();
    std::erase_if(file.declarations, [&](const EbnfWords& words) {
        if (words[0].mention.name != "%epsilon" || words.size() == 1) return false;
        for (const EbnfWord& word : std::span(words).subspan(1))
            reading.options.emptyWords.push_back(word.mention.name);
        return true;
    });
}

/// A name in angle brackets that has no rule is a token's name, or else a slip.
void noteTokenNames(const EbnfFile& file, Grammar& grammar, Reading& reading) {
    std::set<std::string> bracketed;
    std::set<std::string> unquoted;
    for (const EbnfRule& rule : file.rules) {
        for (const EbnfWord& word : rule.right) {
            if (word.isName() && !file.isNonterminal(word)) unquoted.insert(word.mention.name);
            if (word.kind == EbnfWord::Kind::Bracketed) bracketed.insert(word.mention.name);
        }
    }
    for (Terminal& terminal : grammar.terminals) {
        if (!unquoted.contains(terminal.name)) continue;
        terminal.isBracketed = bracketed.contains(terminal.name) && !terminal.isQuoted;
        if (terminal.isQuoted && terminal.name.size() > 1)
            reading.doubt(terminal.span, fmt::format("'{}' with quotes and without are one terminal", terminal.name),
                          "if one is a keyword and the other a kind of token, rename the second");
    }
}

} // namespace

std::optional<Grammar> readEbnf(Reading& reading) {
    EbnfFile file = ebnfWords(findStatements(reading, Notation::Ebnf), reading);
    takeEmptyWords(file, reading);
    for (EbnfRule& rule : file.rules) {
        joinNames(rule.right, file);
        joinRanges(rule.right, file, reading);
    }
    joinDescriptions(file, reading);
    const bool quotesTerminals = decideMarks(file, reading).quotesTerminals;
    decideNames(file, quotesTerminals, reading);

    const auto isStart = [](const EbnfWords& words) { return words[0].mention.name == "%start"; };
    const bool declaresStart = std::ranges::any_of(file.declarations, isStart);
    if (declaresStart) reading.header.start.reset();
    std::optional<Grammar> grammar =
        readBnf(asBnfTokens(file, quotesTerminals, reading), reading.limits, reading.diagnostics);
    if (!grammar || reading.diagnostics.hasErrors()) return std::nullopt;
    if (!declaresStart && !reading.header.start) guessStartSymbol(*grammar, reading);
    noteTokenNames(file, *grammar, reading);
    reportDoubtfulTerminals(*grammar, reading);
    return grammar;
}

std::optional<Span> findPlainEbnf(const Layout& layout, const Reading& reading) {
    if (reading.text.find_first_of("([{*+?") == std::string::npos) return std::nullopt;
    Diagnostics ignored;
    Reading trial(reading.text, reading.limits, reading.options, ignored);
    try {
        EbnfFile file = ebnfWords(layout, trial);
        return decideMarks(file, trial).plainEbnf;
    } catch (const LimitExceeded&) {
        return std::nullopt; // only a warning is lost
    }
}

} // namespace cibolo::parsegen
