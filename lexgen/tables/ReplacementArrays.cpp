#include "lexgen/tables/ReplacementArrays.hpp"

#include <algorithm>

namespace cibolo::lexgen {

ReplacementArrays::ReplacementArrays(const Spec& spec) : ofRule(1) {
    for (const Rule& rule : spec.rules) addRule(rule, spec);
    for (const Rule& rule : spec.endRules) addRule(rule, spec);
    const auto changesCase = [](const detail::ReplacementPart& part) { return part.change != CaseChange::None; };
    if (std::ranges::any_of(parts, changesCase)) addLetters(spec);
}

detail::ReplacementTables ReplacementArrays::tables() const {
    return {
        ofRule.data(), parts.data(), {captures.steps.data(), captures.bounds.data()}, letters.data(), letters.size()};
}

void ReplacementArrays::addRule(const Rule& rule, const Spec& spec) {
    detail::Replacement& replacement = ofRule.emplace_back();
    if (!rule.replacement) return;
    replacement.firstPart = static_cast<std::uint32_t>(parts.size());
    bool hasCapture = false;
    for (const ReplacementPiece& piece : *rule.replacement) {
        parts.push_back({piece.kind, texts_.emplace_back(piece.text), piece.change, piece.capture.value()});
        hasCapture = hasCapture || piece.kind == ReplacementPiece::Kind::Capture;
    }
    if (rule.replacement->empty()) parts.emplace_back(); // an empty text, since no parts would mean no replacement
    replacement.partCount = static_cast<std::uint32_t>(parts.size()) - replacement.firstPart;
    if (hasCapture) replacement.start = captures.add(rule.pattern, spec.regexes);
}

void ReplacementArrays::addLetters(const Spec& spec) {
    std::vector<CharRange> ranges;
    for (const Symbol& symbol : spec.regexes.symbols())
        ranges.insert(ranges.end(), symbol.characters.ranges().begin(), symbol.characters.ranges().end());
    const CharSet matched = CharSet(std::move(ranges)) - CharSet::of(invalidCharacter);
    for (const CharRange& range : matched.ranges()) {
        for (char32_t code = range.first; code <= range.last; ++code) {
            const char32_t upper = changeCase(code, CaseChange::Upper, spec.alphabet);
            const char32_t lower = changeCase(code, CaseChange::Lower, spec.alphabet);
            if (upper != code || lower != code) letters.push_back({code, upper, lower});
        }
    }
}

} // namespace cibolo::lexgen
