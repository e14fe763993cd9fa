#include "parsegen/explain/Analysis.hpp"

#include "parsegen/ll/LlTable.hpp"
#include "support/Contains.hpp"

#include <algorithm>

namespace cibolo::parsegen {

Analysis::Analysis(const Subject& explained, const CommonOptions& options)
    : subject(explained), grammar(subject.ll ? subject.ll->grammar() : subject.grammar), labels(grammar),
      say(options.language), limits(options.limits) {}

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

} // namespace cibolo::parsegen
