// The stages of a scanner's construction with their records, each run when a view first asks for it.
#pragma once

#include "lexgen/automaton/Followpos.hpp"
#include "lexgen/automaton/Minimise.hpp"
#include "lexgen/automaton/Subsets.hpp"
#include "support/view/Catalogue.hpp"

#include <memory>
#include <optional>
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
    const SyntaxTree& tree();
    Followpos& followpos();
    const SubsetWork<PositionId>& positionSubsets();
    const Nfa& nfa();
    const SubsetWork<NfaStateId>& nfaSubsets();
    const MinimalWork& minimal();

private:
    const SyntaxTree& treeWithMarkerPerRule();

    std::vector<RuleId> rules_;
    std::vector<RuleId> drawnRules_;
    bool recordsSteps_;
    std::optional<SyntaxTree> tree_;
    std::optional<SyntaxTree> treeWithMarkerPerRule_;
    std::optional<Followpos> followpos_;
    std::optional<SubsetWork<PositionId>> positionSubsets_;
    std::optional<Nfa> nfa_;
    std::optional<SubsetWork<NfaStateId>> nfaSubsets_;
    std::optional<MinimalWork> minimal_;
};

/// Shared by the parts of a view, which run after the function that made it has returned.
using SharedConstruction = std::shared_ptr<Construction>;

} // namespace cibolo::lexgen
