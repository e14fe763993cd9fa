#pragma once

#include "cibolo/detail/Replacements.hpp"
#include "lexgen/spec/Spec.hpp"
#include "lexgen/tables/CaptureSteps.hpp"

#include <deque>

namespace cibolo::lexgen {

/// The arrays that a filter reads; detail::ReplacementTables says what each holds.
struct ReplacementArrays {
    explicit ReplacementArrays(const Spec& spec);
    ReplacementArrays(const ReplacementArrays&) = delete;
    ReplacementArrays& operator=(const ReplacementArrays&) = delete;

    detail::ReplacementTables tables() const;

    std::vector<detail::Replacement> ofRule;
    std::vector<detail::ReplacementPart> parts;
    CaptureSteps captures;
    std::vector<detail::CasedLetter> letters;

private:
    void addRule(const Rule& rule, const Spec& spec);
    void addLetters(const Spec& spec);

    std::deque<std::string> texts_;
};

} // namespace cibolo::lexgen
