// The lines of an arrow or ebnf file that are no rules, and the one warning that lists them.
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

class PassedOver {
public:
    /// Lines come in order.
    void add(Span line, std::size_t number);

    std::size_t count() const { return count_; }
    bool hasLineAbove(std::size_t number) const { return !runs_.empty() && runs_.back().last + 1 == number; }
    Span first() const { return first_; }

    void report(Reading& reading) const;

private:
    struct Run {
        std::size_t first;
        std::size_t last;
    };

    std::vector<Run> runs_;
    std::size_t count_ = 0;
    Span first_;
};

} // namespace cibolo::parsegen
