#include "parsegen/read/Read.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/Arrow.hpp"
#include "parsegen/read/Bnf.hpp"
#include "parsegen/read/BnfValues.hpp"

namespace cibolo::parsegen {

std::optional<Grammar> readGrammar(const Source& source, Notation notation, const Limits& limits,
                                   Diagnostics& diagnostics) {
    const auto read = notation == Notation::Arrow ? readArrow : readBnf;
    std::optional<Grammar> grammar = read(source, limits, diagnostics);
    if (diagnostics.hasErrors()) return std::nullopt;
    return grammar;
}

std::vector<WarningKind> readerWarnings() {
    return {unreachableWarning, unusedPrecedenceWarning, valuelessNameWarning, splitWordsWarning,
            doubtfulTerminalWarning};
}

} // namespace cibolo::parsegen
