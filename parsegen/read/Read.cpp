#include "parsegen/read/Read.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/Arrow.hpp"
#include "parsegen/read/Bnf.hpp"
#include "parsegen/read/BnfAlternatives.hpp"
#include "parsegen/read/BnfValues.hpp"

namespace cibolo::parsegen {

std::optional<Grammar> readGrammar(const Source& source, Notation notation, const Limits& limits,
                                   Diagnostics& diagnostics) {
    std::optional<Grammar> grammar =
        notation == Notation::Arrow ? readArrow(source, limits, diagnostics) : readBnf(source, limits, diagnostics);
    if (diagnostics.hasErrors()) return std::nullopt;
    return grammar;
}

std::vector<WarningKind> readerWarnings() {
    return {unreachableWarning,   unusedPrecedenceWarning, unquotedWarning,        valuelessNameWarning,
            missingReturnWarning, splitWordsWarning,       doubtfulTerminalWarning};
}

} // namespace cibolo::parsegen
