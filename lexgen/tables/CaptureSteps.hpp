#pragma once

#include "cibolo/detail/Captures.hpp"
#include "lexgen/spec/Regex.hpp"

#include <map>
#include <vector>

namespace cibolo::lexgen {

/// The NFAs that detail::CaptureFinder runs, by Thompson's construction. Each expression is a run of steps that is
/// entered at its first and left past its last.
class CaptureSteps {
public:
    /// Gives the first step. The pattern must have been checked against the limit on size.
    detail::StepNumber add(RegexId pattern, const RegexPool& regexes);

    std::vector<detail::CaptureStep> steps;
    std::vector<std::uint32_t> bounds;

private:
    /// An expression whose steps are still to be written.
    struct Placed {
        RegexId regex;
        detail::StepNumber at;
    };

    std::uint32_t lengthOf(const Regex& regex) const;
    void write(const Placed& placed, const RegexPool& regexes);
    detail::CaptureStep stepToRead(SymbolId symbol, const RegexPool& regexes);
    /// These give the step that follows.
    detail::StepNumber place(RegexId regex, detail::StepNumber at);
    detail::StepNumber placeStar(RegexId regex, detail::StepNumber at);
    detail::StepNumber placePlus(RegexId regex, bool isNullable, detail::StepNumber at);

    IndexVector<RegexId, std::uint32_t> lengths_;
    std::vector<Placed> pending_;
    std::map<SymbolId, detail::CaptureStep> reads_;
};

} // namespace cibolo::lexgen
