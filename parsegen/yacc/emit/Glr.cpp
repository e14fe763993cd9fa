#include "parsegen/yacc/emit/Glr.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen::yacc {
namespace {

/// How many symbols, from the top of the stack down, any action can see.
std::int64_t reachOfActions(const YaccFile& file) {
    std::int64_t reach = 0;
    // The location of a rule may depend on the symbol before it.
    for (const Rule& rule : file.grammar.rules) reach = std::max(reach, std::ssize(rule.right) + 1);
    for (const std::optional<ActionCode>& action : file.actions) {
        if (!action) continue;
        for (const Reference& reference : action->references) reach = std::max(reach, reference.depth.value_or(0) + 1);
    }
    return reach;
}

std::string mergeCase(const Parts& parts, RuleId id) {
    const std::string& type = parts.file.nonterminals[parts.file.grammar.rules[id].left].type;
    return fmt::format("{}    {} = {}(*yykept, *yyadded);\n    break;\n", parts.caseLabel(id),
                       parts.code.typed("(*yykept)", type), parts.file.glrFacts[id].merger);
}

} // namespace

void describeGlr(const Parts& parts, TemplateValues& values) {
    // The parser numbers its rules from 1.
    std::vector<std::int64_t> ranks = {0};
    std::vector<std::int64_t> mergers = {0};
    std::vector<int> predicates = {0};
    std::map<std::string, std::int64_t> mergerNumbers = {{"", 0}};
    std::string merges;
    for (const RuleId id : parts.file.grammar.rules.ids()) {
        const GlrFacts& facts = parts.file.glrFacts[id];
        ranks.push_back(facts.rank);
        mergers.push_back(mergerNumbers.try_emplace(facts.merger, std::ssize(mergerNumbers)).first->second);
        predicates.push_back(facts.isPredicate ? 1 : 0);
        if (!facts.merger.empty()) merges += mergeCase(parts, id);
    }
    setTable(values, "conflict", parts.tables.conflicts);
    setTable(values, "rank", ranks);
    setTable(values, "merger", mergers);
    setTable(values, "predicate", predicates);
    values.set("merges", merges).set("reach", reachOfActions(parts.file));
}

} // namespace cibolo::parsegen::yacc
