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

CharClasses Construction::drawnColumns() const {
    return spec.drawnWith == EndMarkers::Shared ? symbolColumns(tree(), spec) : disjointClasses(tree(), spec, limits);
}

MinimalWork Construction::buildMinimal() const {
    const SyntaxTree whole = buildSyntaxTree(spec, rules_, EndMarkers::PerRule, limits);
    MinimalWork work;
    work.columns = disjointClasses(whole, spec, limits);
    work.unminimised = buildSubsets(whole, work.columns, spec, limits).table;
    // A split lists both of its halves, so the record grows with the square of the states.
    constexpr std::size_t mostStatesRecorded = 5'000;
    const bool records = recordsSteps_ && work.unminimised.states.size() <= mostStatesRecorded;
    work.table = minimise(work.unminimised, spec.accepting, records ? &work.record : nullptr);
    return work;
}

} // namespace cibolo::lexgen
