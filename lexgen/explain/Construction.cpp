#include "lexgen/explain/Construction.hpp"

#include <algorithm>
#include <iterator>

namespace cibolo::lexgen {

Construction::Construction(const Spec& specification, std::vector<RuleId> rules, const CommonOptions& options)
    : spec(specification), limits(options.limits), say(options.language), rules_(std::move(rules)),
      recordsSteps_(options.steps || options.html) {
    const std::vector<RuleId> written = writtenRules(spec);
    std::set_intersection(rules_.begin(), rules_.end(), written.begin(), written.end(),
                          std::back_inserter(drawnRules_));
}

const SyntaxTree& Construction::tree() {
    if (spec.drawnWith == EndMarkers::PerRule) return treeWithMarkerPerRule();
    if (!tree_) tree_ = buildSyntaxTree(spec, drawnRules_, spec.drawnWith, limits);
    return *tree_;
}

const SyntaxTree& Construction::treeWithMarkerPerRule() {
    if (!treeWithMarkerPerRule_)
        treeWithMarkerPerRule_ = buildSyntaxTree(spec, drawnRules_, EndMarkers::PerRule, limits);
    return *treeWithMarkerPerRule_;
}

Followpos& Construction::followpos() {
    if (!followpos_) followpos_.emplace(tree());
    return *followpos_;
}

const SubsetWork<PositionId>& Construction::positionSubsets() {
    if (positionSubsets_) return *positionSubsets_;
    SubsetWork<PositionId> work;
    work.columns =
        spec.drawnWith == EndMarkers::Shared ? symbolColumns(tree(), spec) : disjointClasses(tree(), spec, limits);
    work.subsets = buildSubsets(tree(), work.columns, spec, limits, recordsSteps_ ? &work.steps : nullptr);
    return positionSubsets_.emplace(std::move(work));
}

const Nfa& Construction::nfa() {
    if (!nfa_) nfa_ = buildNfa(treeWithMarkerPerRule());
    return *nfa_;
}

const SubsetWork<NfaStateId>& Construction::nfaSubsets() {
    if (nfaSubsets_) return *nfaSubsets_;
    SubsetWork<NfaStateId> work;
    work.columns = disjointClasses(treeWithMarkerPerRule(), spec, limits);
    work.subsets = buildSubsets(nfa(), work.columns, spec, limits, recordsSteps_ ? &work.steps : nullptr);
    return nfaSubsets_.emplace(std::move(work));
}

const MinimalWork& Construction::minimal() {
    if (minimal_) return *minimal_;
    const SyntaxTree whole = buildSyntaxTree(spec, rules_, EndMarkers::PerRule, limits);
    MinimalWork work;
    work.columns = disjointClasses(whole, spec, limits);
    work.unminimised = buildSubsets(whole, work.columns, spec, limits).table;
    // A split lists both of its halves, so the record grows with the square of the states.
    constexpr std::size_t mostStatesRecorded = 5'000;
    const bool records = recordsSteps_ && work.unminimised.states.size() <= mostStatesRecorded;
    work.table = minimise(work.unminimised, spec.accepting, records ? &work.record : nullptr);
    return minimal_.emplace(std::move(work));
}

} // namespace cibolo::lexgen
