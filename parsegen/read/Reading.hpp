// What the readers of arrow and ebnf share while they read one file.
#pragma once

#include "parsegen/read/GrammarBuilder.hpp"

#include <set>

namespace cibolo::parsegen {

inline constexpr WarningKind passedOverWarning{"passed-over", "lines that are no rules, such as titles"};
inline constexpr WarningKind doubtfulReadingWarning{"doubtful-reading", "text that can be read in two ways"};
inline constexpr WarningKind doubtfulEmptyWarning{"doubtful-empty", "a terminal that may stand for the empty string"};
inline constexpr WarningKind doubtfulTerminalWarning{"doubtful-terminal",
                                                     "a terminal that looks like a nonterminal or the end marker"};
inline constexpr WarningKind splitWordsWarning{"split-words", "symbols without blanks that can be cut in two ways"};
inline constexpr WarningKind ebnfBracketsWarning{"ebnf-brackets",
                                                 "brackets that seem to be EBNF's, and are not read so"};

/// What a run of small letters is, in a grammar without blanks: --letters or --words.
enum class Runs { Letters, Words };

/// How the command line settles doubts.
struct ReadOptions {
    std::vector<std::string> emptyWords; ///< --epsilon
    std::optional<Runs> runs;
    bool isOnlyViewed = false; ///< no parser is made, so a cycle or an unproductive symbol can be borne
};

/// What the lines above or below the rules say of the grammar.
struct Header {
    std::optional<Mention> start;
    std::set<std::string> terminals;
    std::set<std::string> nonterminals;
};

struct Reading {
    Reading(std::string_view file, const Limits& bounds, ReadOptions chosen, Diagnostics& sink)
        : text(file), limits(bounds), options(std::move(chosen)), diagnostics(sink) {}

    /// Later stages see blanks in its place, and every other offset stays the same.
    void blankOut(Span span) {
        for (std::size_t offset = span.begin; offset < span.end; ++offset)
            if (text[offset] != '\n') text[offset] = ' ';
    }

    /// A file that has a doubt once often has it on every line, so of all with one fix only the first is reported.
    void doubt(Span span, std::string message, const std::string& fix,
               const WarningKind& kind = doubtfulReadingWarning) {
        if (fixesGiven_.insert(fix).second) diagnostics.warning(kind, span, std::move(message)).fix(fix);
    }

    std::string text;
    const Limits& limits;
    ReadOptions options;
    Diagnostics& diagnostics;
    Budget words = wordBudget(limits);
    Header header;

private:
    std::set<std::string> fixesGiven_;
};

} // namespace cibolo::parsegen
