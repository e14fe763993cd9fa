// The text of one pattern, with its definitions spliced in as they are reached.
#pragma once

#include "lexgen/flex/read/FlexReading.hpp"
#include "support/diagnostics/Budget.hpp"

#include <set>
#include <vector>

namespace cibolo::lexgen {

/// Whether a definition is read as if it stood in parentheses.
enum class Splice { Parenthesised, Bare };

class PatternText {
public:
    explicit PatternText(FlexReading& reading);

    /// Starts a pattern at the reading's cursor, which advances with it.
    void start();

    /// The innermost text being read.
    FlexCursor& cursor() { return frames_.empty() ? reading_.cursor : frames_.back().cursor; }
    /// The definition being read, if any.
    const FlexDefinition* definition() const { return frames_.empty() ? nullptr : frames_.back().definition; }
    /// Whether only white space can follow, once bare definitions that have ended are left.
    bool atEndOfPattern() const;

    /// The definition that `{name}` refers to. Throws FlexFault.
    const FlexDefinition& find(std::string_view name, Span use) const;
    /// Anchors keep their meaning in a definition, which parentheses would take from them.
    Splice spliceOf(const FlexDefinition& definition) const;
    /// Throws FlexFault for a definition that uses itself, and LimitExceeded.
    void enter(const FlexDefinition& definition, Span use);
    void leave();

private:
    struct Frame {
        FlexCursor cursor;
        const FlexDefinition* definition;
    };

    FlexReading& reading_;
    std::size_t patternBegin_ = 0;
    std::vector<Frame> frames_;
    std::set<const FlexDefinition*> entered_;
    /// In bytes. A parenthesised definition is read at most once for each of the eight ways to set (?isx:). A bare one
    /// is read at each use, and so can double with each level.
    Budget spliced_{8 * reading_.source.text().size() + std::min(reading_.limits.patternSize, SIZE_MAX / 2),
                    "definitions expand to more than " + std::to_string(reading_.limits.patternSize) + " characters"};
};

} // namespace cibolo::lexgen
