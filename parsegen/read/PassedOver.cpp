#include "parsegen/read/PassedOver.hpp"

#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {

void PassedOver::add(Span line, std::size_t number) {
    if (runs_.empty()) first_ = line;
    if (!hasLineAbove(number)) runs_.push_back({number, number});
    runs_.back().last = number;
    ++count_;
}

void PassedOver::report(Reading& reading) const {
    if (runs_.empty()) return;
    constexpr std::size_t mostRanges = 20;
    std::vector<std::string> ranges;
    for (const auto& [first, last] : runs_)
        if (ranges.size() < mostRanges)
            ranges.push_back(first == last ? std::to_string(first) : fmt::format("{}-{}", first, last));
    if (runs_.size() > mostRanges) ranges.emplace_back("more");
    reading.doubt(first_,
                  count_ == 1 ? fmt::format("line {} is no rule, and was passed over", ranges[0])
                              : fmt::format("lines {} are no rules, and were passed over", joinAsProse(ranges, "and")),
                  "start a title with #, and a line that goes on with a rule with |", passedOverWarning);
}

} // namespace cibolo::parsegen
