// The stages of a scanner's construction with their records, each run when a view first asks for it.
#pragma once

#include "lexgen/automaton/Followpos.hpp"
#include "lexgen/automaton/Minimise.hpp"
#include "lexgen/automaton/Subsets.hpp"
#include "support/Lazy.hpp"
#include "support/view/Catalogue.hpp"

#include <memory>
#include <vector>

namespace cibolo::lexgen {

template <class Member>
struct SubsetWork {
    CharClasses columns;
    Subsets<Member> subsets;
    std::vector<SubsetStep<Member>> steps;
};

/// The automaton that the scanner runs, over characters.
struct MinimalWork {
    CharClasses columns;
    StateTable unminimised;
    StateTable table;
    MinimisationRecord record;
};

class Construction {
public:
    /// Of `rules` alone, which are in ascending order.
    Construction(const Spec& specification, std::vector<RuleId> rules, const CommonOptions& options);

    const Spec& spec;
    const Limits& limits;
    const view::Catalogue say;

    const std::vector<RuleId>& rules() const { return rules_; }
    /// Whether tree() is the very tree that minimal() comes from.
    bool drawsTheScanner() const { return spec.drawnWith == EndMarkers::PerRule && drawnRules_ == rules_; }

    /// As the course draws it.
    const SyntaxTree& tree() const {
        return spec.drawnWith == EndMarkers::PerRule ? treeWithMarkers_() : treeWithOneMarker_();
    }
    const Lazy<Followpos> followpos{[this] { return Followpos(tree()); }};
    const Lazy<Nfa> nfa{[this] { return buildNfa(treeWithMarkers_()); }};
    const Lazy<SubsetWork<PositionId>> positionSubsets{
        [this] { return subsetsOf<PositionId>(tree(), drawnColumns()); }};
    const Lazy<SubsetWork<NfaStateId>> nfaSubsets{
        [this] { return subsetsOf<NfaStateId>(nfa(), disjointClasses(treeWithMarkers_(), spec, limits)); }};
    const Lazy<MinimalWork> minimal{[this] { return buildMinimal(); }};

private:
    template <class Member>
    SubsetWork<Member> subsetsOf(const auto& source, CharClasses columns) const {
        SubsetWork<Member> work{std::move(columns)};
        work.subsets = buildSubsets(source, work.columns, spec, limits, recordsSteps_ ? &work.steps : nullptr);
        return work;
    }
    CharClasses drawnColumns() const;
    MinimalWork buildMinimal() const;

    std::vector<RuleId> rules_;
    std::vector<RuleId> drawnRules_;
    bool recordsSteps_;
    const Lazy<SyntaxTree> treeWithMarkers_{
        [this] { return buildSyntaxTree(spec, drawnRules_, EndMarkers::PerRule, limits); }};
    const Lazy<SyntaxTree> treeWithOneMarker_{
        [this] { return buildSyntaxTree(spec, drawnRules_, EndMarkers::Shared, limits); }};
};

/// Shared by the parts of a view, which run after the function that made it has returned.
using SharedConstruction = std::shared_ptr<Construction>;

} // namespace cibolo::lexgen
