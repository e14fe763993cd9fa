// How views name characters, patterns and numbered things.
#pragma once

#include "lexgen/automaton/CharClasses.hpp"
#include "support/diagnostics/Budget.hpp"
#include "support/view/Data.hpp"
#include "support/view/Text.hpp"

#include <map>
#include <string>
#include <vector>

namespace cibolo::lexgen {

using view::Data;
using view::Role;
using view::Text;

/// Names the input of an edge by the user's own classes where it can: `letter, digit`, `letter − 'i'`, `[^\n]`.
class InputLabels {
public:
    InputLabels(const CharClasses& columns, const Spec& spec) : columns_(columns), spec_(spec) {}

    const std::string& of(const std::vector<ClassId>& inputs);

private:
    std::string byClassesOrComplement(const CharSet& set) const;
    std::string byClasses(const CharSet& set) const;

    const CharClasses& columns_;
    const Spec& spec_;
    std::map<std::vector<ClassId>, std::string> known_;
};

/// The rule's pattern in the usual notation of regular expressions, cut short if it is long.
std::string patternText(const Rule& rule, const Spec& spec);

view::Text ruleLabel(RuleId rule, const Spec& spec);

/// Sets of positions can add up to the square of the pattern's size. This counts the members that one view shows, in
/// tens.
inline Budget setBudget(const Limits& limits) {
    return Budget(limits.patternSize, "the sets in this view are too large to show");
}

/// How the members of one kind are shown: positions count from 1, and an NFA's states from 0.
struct NumberStyle {
    std::string_view anchorKind;
    std::size_t first = 0;

    template <class Id>
    std::size_t of(Id id) const {
        return id.value() + first;
    }
    template <class Id>
    std::vector<std::size_t> of(const std::vector<Id>& ids) const {
        std::vector<std::size_t> numbers;
        numbers.reserve(ids.size());
        for (const Id id : ids) numbers.push_back(of(id));
        return numbers;
    }
    template <class Id>
    view::Text text(Id id) const {
        return view::reference(anchorKind, of(id));
    }
    /// "1, 2, 5"
    view::Text list(const std::vector<std::size_t>& numbers) const;
    /// "{ 1, 2, 5 }"
    template <class Id>
    view::Text set(const std::vector<Id>& ids) const {
        return ids.empty() ? view::setOf({}) : view::setOf({list(of(ids))});
    }
};

constexpr NumberStyle positionNumbers{"position", 1};
constexpr NumberStyle nodeNumbers{"node", 1};
constexpr NumberStyle nfaNumbers{"nfa", 0};

} // namespace cibolo::lexgen
