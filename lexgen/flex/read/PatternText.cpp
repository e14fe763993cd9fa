#include "lexgen/flex/read/PatternText.hpp"

#include "support/text/Spelling.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {

PatternText::PatternText(FlexReading& reading) : reading_(reading) {}

void PatternText::start() {
    patternBegin_ = reading_.cursor.offset();
    frames_.clear();
    entered_.clear();
}

bool PatternText::atEndOfPattern() const {
    for (const Frame& frame : frames_)
        if (!frame.cursor.atEnd() || spliceOf(*frame.definition) != Splice::Bare) return false;
    return reading_.cursor.atWhiteSpace();
}

const FlexDefinition& PatternText::find(std::string_view name, Span use) const {
    const auto found = reading_.definitions.find(name);
    if (found != reading_.definitions.end()) return found->second;
    std::vector<std::string> known;
    if (reading_.suggestsNames())
        for (const auto& entry : reading_.definitions) known.emplace_back(entry.first);
    throw FlexFault{use, fmt::format("'{}' is not defined", name), didYouMean(name, known)};
}

Splice PatternText::spliceOf(const FlexDefinition& definition) const {
    const std::string_view text = reading_.source.text(definition.text);
    const bool isBare = reading_.file.options.lexCompatible || text.starts_with('^') || text.ends_with('$');
    return isBare ? Splice::Bare : Splice::Parenthesised;
}

void PatternText::enter(const FlexDefinition& definition, Span use) {
    if (!entered_.insert(&definition).second)
        throw FlexFault{use, fmt::format("'{}' is defined in terms of itself", reading_.source.text(definition.name)),
                        "a pattern cannot nest; repeat with * or +, or use start conditions"};
    spliced_.spend(definition.text.end - definition.text.begin, reading_.cursor.from(patternBegin_));
    frames_.push_back({FlexCursor(reading_.source.text(), definition.text), &definition});
}

void PatternText::leave() {
    entered_.erase(frames_.back().definition);
    frames_.pop_back();
}

} // namespace cibolo::lexgen
