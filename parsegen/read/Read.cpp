#include "parsegen/read/Read.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/Arrow.hpp"
#include "parsegen/read/Bnf.hpp"
#include "parsegen/read/BnfAlternatives.hpp"
#include "parsegen/read/BnfValues.hpp"
#include "parsegen/read/Doubts.hpp"
#include "parsegen/read/Ebnf.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

namespace cibolo::parsegen {

Notation chooseGrammarNotation(const Source& saved, std::optional<Notation> requested, const Limits& limits) {
    const Notation notation = chooseNotation(saved, Tool::Parsegen, requested);
    if (requested || notation == Notation::Yacc) return notation;
    if (notation == Notation::Bnf && !contains(saved.text(), "::=") && !contains(saved.text(), "⩴") &&
        splitLines(saved.text()).size() > 1)
        throw NotASpecification(saved.path() +
                                " has no line that starts a rule; write each as A -> x y | z, or as a ::= x y | z");
    if (notation == Notation::Bnf) return notation;
    try {
        Diagnostics faults;
        const bool canBeBnf = contains(saved.text(), ';') && contains(saved.text(), "::=");
        if (canBeBnf && readBnf(saved.asUtf8().text(), {}, limits, faults) && !faults.hasErrors()) return Notation::Bnf;
    } catch (const LimitExceeded&) {
        // The reader that is chosen has the same limits, and will say so.
    }
    return notation;
}

std::optional<Grammar> readGrammar(const Source& source, Notation notation, const Limits& limits,
                                   Diagnostics& diagnostics, const ReadOptions& options) {
    std::optional<Grammar> grammar;
    if (notation == Notation::Bnf) {
        grammar = readBnf(source.text(), options.emptyWords, limits, diagnostics);
    } else {
        Reading reading(source.text(), limits, options, diagnostics);
        grammar = notation == Notation::Arrow ? readArrow(reading) : readEbnf(reading);
    }
    if (!grammar) return std::nullopt;
    checkSize(*grammar, limits);
    checkGrammar(*grammar, options.isOnlyViewed ? Severity::Warning : Severity::Error, diagnostics);
    reportBracesOfEbnf(*grammar, diagnostics);
    reportIfAugmented(*grammar, diagnostics);
    if (diagnostics.hasErrors()) return std::nullopt;
    return grammar;
}

std::vector<WarningKind> readerWarnings() {
    return {unreachableWarning,      cycleWarning,         unproductiveWarning,    unusedPrecedenceWarning,
            unquotedWarning,         valuelessNameWarning, missingReturnWarning,   splitWordsWarning,
            doubtfulTerminalWarning, doubtfulEmptyWarning, doubtfulReadingWarning, passedOverWarning,
            ebnfBracketsWarning,     augmentedWarning,     guessedEncodingWarning};
}

} // namespace cibolo::parsegen
