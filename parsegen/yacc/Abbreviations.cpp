#include "parsegen/yacc/Abbreviations.hpp"

#include "support/text/Strings.hpp"

#include <set>

namespace cibolo::parsegen::yacc {
namespace {

/// `known` has blanks between its meanings, and bars between the words for one. The first of those is given.
std::string completed(std::string_view start, std::string_view known) {
    std::set<std::string_view> candidates;
    for (const std::string_view meaning : split(known, " ")) {
        const std::vector<std::string_view> words = split(meaning, "|");
        for (const std::string_view word : words) {
            if (word == start) return std::string(words.front());
            if (word.starts_with(start)) candidates.insert(words.front());
        }
    }
    return std::string(candidates.size() == 1 ? *candidates.begin() : start);
}

std::string completedAfterPrefixes(std::string_view word, std::string_view known) {
    std::size_t name = word.starts_with("no-") ? 3 : 0;
    if (word.substr(name).starts_with("error=")) name += 6;
    return std::string(word.substr(0, name)) + completed(word.substr(name), known);
}

} // namespace

std::string fullOption(const std::string& word) {
    constexpr std::string_view options =
        "color debug define defines feature file-prefix file-prefix-map fixed-output-files force-define graph header "
        "help html language locations name-prefix no-lines output|output-file print-datadir print-localedir report "
        "report-file skeleton style token-table|t trace update verbose version warnings xml yacc";
    if (!word.starts_with("--")) return word;
    const std::size_t end = std::min(word.find('='), word.size());
    return "--" + completed(word.substr(2, end - 2), options) + word.substr(end);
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
    return completed(word, "always|yes never|no auto|tty");
}

} // namespace cibolo::parsegen::yacc
