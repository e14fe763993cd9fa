#include "parsegen/read/Read.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/Arrow.hpp"
#include "parsegen/read/AstStructs.hpp"
#include "parsegen/read/Bnf.hpp"
#include "parsegen/read/BnfActions.hpp"
#include "parsegen/read/BnfAlternatives.hpp"
#include "parsegen/read/BnfValues.hpp"
#include "parsegen/read/Doubts.hpp"
#include "parsegen/read/Ebnf.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

namespace cibolo::parsegen {

Notation confirmGuess(Notation guess, const Source& saved, const Limits& limits) {
    const bool hasSignOfBnf = contains(saved.text(), "::=") || contains(saved.text(), "⩴");
    if (guess == Notation::Bnf && !hasSignOfBnf && contains(trim(saved.text()), '\n'))
        throw NotASpecification(saved.path() +
                                " has no line that starts a rule; write each as A -> x y | z, or as a ::= x y | z");
    if (guess == Notation::Yacc || guess == Notation::Bnf || !hasSignOfBnf) return guess;
    try {
        Diagnostics faults;
        if (readBnf(saved.asUtf8().text(), {}, limits, faults) && !faults.hasErrors()) return Notation::Bnf;
    } catch (const LimitExceeded&) {
        // The reader that is chosen has the same limits, and will say so.
    }
    return guess;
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
            ebnfBracketsWarning,     augmentedWarning,     guessedEncodingWarning, unnamedWarning};
}

} // namespace cibolo::parsegen
