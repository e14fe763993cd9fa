#include "parsegen/yacc/Abbreviations.hpp"

#include "support/tool/Abbreviation.hpp"

namespace cibolo::parsegen::yacc {
namespace {

std::string completedAfterPrefixes(std::string_view word, std::string_view known) {
    std::size_t name = word.starts_with("no-") ? 3 : 0;
    if (word.substr(name).starts_with("error=")) name += 6;
    return std::string(word.substr(0, name)) + completedWord(word.substr(name), known);
}

} // namespace

std::string fullOption(const std::string& word) {
    constexpr std::string_view options =
        "color debug define defines feature file-prefix file-prefix-map fixed-output-files force-define graph header "
        "help html language locations name-prefix no-lines output|output-file print-datadir print-localedir report "
        "report-file skeleton style token-table|t trace update verbose version warnings xml yacc";
    return completedOption(word, options);
}

std::string fullWarning(std::string_view word) {
    return completedAfterPrefixes(word, "all conflicts-rr conflicts-sr counterexamples|cex dangling-alias deprecated "
                                        "empty-rule everything midrule-values none other precedence yacc");
}

std::string fullReportThing(std::string_view word) {
    return completedAfterPrefixes(word, "all counterexamples|cex itemsets lookaheads|look-ahead none solved states");
}

std::string fullFeature(std::string_view word) {
    return completedAfterPrefixes(
        word, "all caret|diagnostics-show-caret fixit|diagnostics-parseable-fixits none syntax-only");
}

std::string fullColour(std::string_view word) {
    return completedWord(word, "always|yes never|no auto|tty");
}

} // namespace cibolo::parsegen::yacc
