#include "parsegen/explain/Analysis.hpp"

#include "parsegen/ll/LlTable.hpp"
#include "support/Contains.hpp"

#include <algorithm>

namespace cibolo::parsegen {

Analysis::Analysis(const Subject& explained, const CommonOptions& options)
    : subject(explained), grammar(subject.ll ? subject.ll->grammar() : subject.grammar), labels(grammar),
      say(options.language), limits_(options.limits) {}

std::vector<NonterminalId> Analysis::nonterminals() const {
    std::vector<NonterminalId> shown;
    for (const NonterminalId id : grammar.nonterminals.ids())
        if (id != addedStart) shown.push_back(id);
    return shown;
}

std::vector<TerminalId> Analysis::terminals() const {
    const auto isPredefined = [&](TerminalId id) {
        return id == grammar.errorTerminal || grammar.spelling(id).starts_with('$');
    };
    const auto isUsed = [&](TerminalId id) {
        return std::ranges::any_of(grammar.rules, [&](const Rule& rule) { return isAmong(Symbol(id), rule.right); });
    };
    std::vector<TerminalId> shown;
    for (const TerminalId id : grammar.terminals.ids())
        if (id != endMarker && (!isPredefined(id) || isUsed(id))) shown.push_back(id);
    return shown;
}

const FirstFollow& Analysis::sets() {
    if (!sets_) sets_ = computeFirstFollow(grammar);
    return *sets_;
}

const FirstFollowRecord& Analysis::setsRecord() {
    if (!setsRecord_) computeFirstFollow(grammar, &setsRecord_.emplace());
    return *setsRecord_;
}

const ItemSets& Analysis::itemSets() {
    if (!itemSets_) itemSets_.emplace(grammar, subject.lr->automaton);
    return *itemSets_;
}

const std::vector<ConflictGroup>& Analysis::conflictGroups() {
    if (!conflictGroups_) conflictGroups_ = explainConflicts(grammar, *subject.lr, limits_);
    return *conflictGroups_;
}

const Classification& Analysis::classification() {
    if (!classification_) classification_ = classify(subject.grammar, limits_);
    return *classification_;
}

} // namespace cibolo::parsegen
