#include "lexgen/flex/emit/YylexParts.hpp"

#include "lexgen/tables/PackedTables.hpp"
#include "support/code/CodeText.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::lexgen {
namespace {

using Numbers = std::vector<std::int64_t>;

std::string cTypeUpTo(std::size_t highest) {
    return std::string(integerType(0, static_cast<std::int64_t>(highest), CodeLanguage::C));
}

/// The bytes of each class, for comments.
std::vector<CharSet> membersOfClasses(const PackedTables& tables) {
    std::vector<CharSet> members(tables.classCount);
    for (char32_t byte = 0; byte < tables.classOf.size(); ++byte) members[tables.classOf[byte]] |= CharSet::of(byte);
    return members;
}

std::string transitionRows(const PackedTables& tables) {
    std::string rows;
    const auto stateCount = static_cast<std::ptrdiff_t>(tables.stateCount());
    auto column = tables.transitions.begin();
    for (const CharSet& members : membersOfClasses(tables)) {
        rows += fmt::format("/* {}: {} */\n", (column - tables.transitions.begin()) / stateCount,
                            commentText(describe(members, Alphabet::Bytes)));
        rows += '{' + replaceAll(numberRows(Numbers(column, column + stateCount)), "\n", "\n ") + "},\n";
        column += stateCount;
    }
    return rows;
}

std::string columnRows(const PackedTables& tables) {
    constexpr std::size_t perRow = 4;
    std::string rows;
    for (std::size_t byte = 0; byte < tables.classOf.size(); ++byte)
        rows += fmt::format("yy_transitions[{}],{}", tables.classOf[byte], byte % perRow == perRow - 1 ? '\n' : ' ');
    return rows;
}

void setAccepting(TemplateValues& values, const PackedTables& tables, const Dfa& dfa) {
    Numbers first;
    Numbers lists{0};
    Numbers listOf;
    std::map<std::vector<RuleId>, std::int64_t> known{{{}, 0}};
    for (const StateId origin : tables.origin) {
        const std::vector<RuleId>& accepted = dfa.states[origin].accepted;
        first.push_back(accepted.empty() ? 0 : ruleNumber(accepted.front()));
        const auto [list, isNew] = known.emplace(accepted, static_cast<std::int64_t>(lists.size()));
        listOf.push_back(list->second);
        if (!isNew) continue;
        for (const RuleId rule : accepted) lists.push_back(ruleNumber(rule));
        lists.push_back(0);
    }
    values.set("accept", numberRows(first))
        .set("accept_list", numberRows(lists))
        .set("accept_index", numberRows(listOf))
        .set("accept_index_type", cTypeUpTo(lists.size()));
}

/// The packer numbers the states of skipped rules together, where the scanner can tell them by comparison.
PackedTables packWithSilentRules(Spec spec, const Dfa& dfa, const TraitsByRule& traits) {
    for (const RuleId rule : spec.rules.ids())
        spec.rules[rule].skip = traits[rule].isSilent && !spec.rules[rule].context;
    return packTables(spec, dfa);
}

/// A silent state beyond this count is treated as any other, which is slower but no less right.
std::string statesBetween(PackedId first, PackedId end) {
    return std::to_string(std::min<std::uint32_t>(end.value() - first.value(), INT8_MAX));
}

void setCuts(TemplateValues& values, const Spec& spec, const Automata& automata) {
    constexpr std::string_view kindNames[] = {"YY_WHOLE", "YY_FIXED_LEXEME", "YY_FIXED_CONTEXT", "YY_SEARCH"};
    std::string rows = "{YY_WHOLE, 0, 0, 0}, /* no rule */\n";
    bool cuts = false;
    bool searches = false;
    for (const RuleId rule : spec.rules.ids()) {
        const Cut& cut = automata.cuts[rule];
        rows += fmt::format("{{{}, {}, {}, {}}}, /* {} */\n", kindNames[static_cast<std::size_t>(cut.kind)], cut.length,
                            cut.lexemeStart.value(), cut.contextStart.value(), spec.rules[rule].name);
        cuts = cuts || cut.kind != Cut::Kind::None;
        searches = searches || cut.kind == Cut::Kind::Search;
    }
    values.set("cuts", cuts ? rows : "").setFlag("searches", searches);
}

void setContextAutomaton(TemplateValues& values, const Dfa& dfa) {
    Numbers classes;
    Numbers transitions;
    Numbers accepts;
    for (const ClassId input : dfa.classOf) classes.push_back(input.value());
    for (const StateId target : dfa.transitions) transitions.push_back(target.value());
    for (const State& state : dfa.states) accepts.push_back(state.accepted.empty() ? 0 : 1);
    values.set("context_class_count", dfa.classCount)
        .set("context_state_type", cTypeUpTo(dfa.states.size()))
        .set("context_classes", numberRows(classes))
        .set("context_transitions", numberRows(transitions))
        .set("context_accepts", numberRows(accepts));
}

/// Lanes keep states in a short, and cannot serve a scanner that must see every match as it is made.
bool canScanAhead(const FlexFile& file, const PackedTables& tables) {
    const FlexOptions& options = file.options;
    return options.usesReject != true && !options.debug && !options.alwaysInteractive &&
           tables.stateCount() <= INT16_MAX;
}

} // namespace

void setTables(TemplateValues& values, const FlexFile& file, const Automata& automata, const TraitsByRule& traits) {
    const Spec& spec = file.spec;
    const PackedTables tables = packWithSilentRules(spec, automata.tokens, traits);
    Numbers starts;
    for (const PackedId start : tables.starts) starts.push_back(start.value());
    values.set("state_count", tables.stateCount())
        .set("class_count", tables.classCount)
        .set("first_marked", tables.firstMarked.value())
        .set("first_stop", tables.firstStop.value())
        .set("state_type", cTypeUpTo(tables.stateCount()))
        .set("rule_type", cTypeUpTo(spec.rules.size()))
        .set("transitions", transitionRows(tables))
        .set("columns", columnRows(tables))
        .set("starts", numberRows(starts))
        .set("silent_below", statesBetween(tables.firstSkipped, tables.firstMarked))
        .set("silent_from", statesBetween(tables.firstMarked, tables.endOfSkipped))
        .setFlag("lanes", canScanAhead(file, tables))
        .setFlag("anchors", std::ranges::any_of(spec.rules, [](const Rule& rule) { return rule.atLineStart; }));
    setAccepting(values, tables, automata.tokens);
    setCuts(values, spec, automata);
    setContextAutomaton(values, automata.contexts);
}

} // namespace cibolo::lexgen
