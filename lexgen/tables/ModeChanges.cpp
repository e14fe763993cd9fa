#include "lexgen/tables/ModeChanges.hpp"

#include <algorithm>
#include <vector>

namespace cibolo::lexgen {
namespace {

/// The modes that may lie just beneath one on the stack. It is enough to know the first, and whether there are more.
struct Beneath {
    std::optional<ModeId> first;
    bool hasOthers = false;

    /// Tells whether that was news.
    bool add(const Beneath& more) {
        const Beneath before = *this;
        if (!first) first = more.first;
        hasOthers = hasOthers || more.hasOthers || (more.first && more.first != first);
        return *this != before;
    }

    bool operator==(const Beneath&) const = default;
};

IndexVector<ModeId, Beneath> modesBeneath(const Spec& spec) {
    IndexVector<ModeId, Beneath> beneath(spec.modes.size());
    IndexVector<ModeId, std::vector<ModeId>> switchesTo(spec.modes.size());
    beneath[initialMode].first = initialMode; // where a pop leads if nothing was pushed
    for (const Rule& rule : spec.rules) {
        if (!rule.push) continue;
        for (const ModeId mode : rule.modes) {
            if (rule.pop)
                switchesTo[mode].push_back(*rule.push);
            else
                beneath[*rule.push].add({mode});
        }
    }
    // A pop with a push leaves what is beneath as it was.
    for (std::vector<ModeId> pending = spec.modes.ids().list(); !pending.empty();) {
        const ModeId mode = pending.back();
        pending.pop_back();
        for (const ModeId next : switchesTo[mode])
            if (beneath[next].add(beneath[mode])) pending.push_back(next);
    }
    return beneath;
}

} // namespace

ModeChanges::ModeChanges(const Spec& spec) {
    const IndexVector<ModeId, Beneath> beneath = modesBeneath(spec);
    for (const ModeId mode : spec.modes.ids())
        isFolded.push_back(mode != initialMode && beneath[mode].first && !beneath[mode].hasOthers);

    for (const RuleId id : spec.rules.ids()) {
        const Rule& rule = spec.rules[id];
        if (!rule.push && !rule.pop) continue;
        const std::optional<ModeId> afterPop = beneath[rule.modes.front()].first;
        const auto popsSurely = [&](ModeId mode) { return isFolded[mode] && beneath[mode].first == afterPop; };
        const bool foldsPop = !rule.pop || std::ranges::all_of(rule.modes, popsSurely);
        const bool foldsPush = !rule.push || isFolded[*rule.push];
        ofRule[id] = {rule.push.value_or(afterPop.value_or(initialMode)), foldsPop && foldsPush};
    }
}

} // namespace cibolo::lexgen
