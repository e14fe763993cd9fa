#include "lexgen/tables/EngineTables.hpp"

#include "support/text/Unicode.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace cibolo::lexgen {
namespace {

KindNumber kindNumberOf(TokenId token) {
    return token.value() + 1;
}

detail::ContextCut contextCutOf(Cut::Kind kind) {
    switch (kind) {
    case Cut::Kind::FixedLexeme: return detail::ContextCut::FixedLexeme;
    case Cut::Kind::FixedContext: return detail::ContextCut::FixedContext;
    case Cut::Kind::Search: return detail::ContextCut::Search;
    default: return detail::ContextCut::None;
    }
}

/// Whether a rule that is one text also matches it in another letter case: only then has it a leaf of two characters.
bool matchesAnyCase(const RegexPool& regexes, RegexId literal) {
    for (std::vector<RegexId> pending{literal}; !pending.empty();) {
        const Regex& regex = regexes[pending.back()];
        pending.pop_back();
        if (regex.kind == Regex::Kind::Leaf && regexes.symbols()[regex.symbol].characters.size() > 1) return true;
        if (regex.kind == Regex::Kind::Concatenation) pending.push_back(regex.right);
        if (regex.kind == Regex::Kind::Concatenation || regex.kind == Regex::Kind::Group) pending.push_back(regex.left);
    }
    return false;
}

bool hasTransitions(const Dfa& dfa, StateId state) {
    for (const ClassId input : dfa.classes())
        if (dfa.next(state, input) != deadState) return true;
    return false;
}

} // namespace

EngineTables::EngineTables(const Spec& spec, const Automata& automata, bool filters) : replacements(spec) {
    tables.skipsCopies = filters && !spec.layout; // a layout takes the plain loop, which gains nothing
    tables.errorKind = static_cast<KindNumber>(spec.tokens.size() + 1);
    tables.byteMode = spec.alphabet == Alphabet::Bytes;
    addRules(spec, automata);
    addStates(spec, automata.tokens);
    const auto searches = [](const Cut& cut) { return cut.kind == Cut::Kind::Search; };
    if (std::ranges::any_of(automata.cuts, searches)) addContexts(automata.contexts);
    addKinds(spec);
    if (spec.layout) addLayout(*spec.layout);
    for (const Mode& mode : spec.modes) modeNames.push_back(kept(mode.name).data());
    tables.modeNames = modeNames.data();
    markUnscannedKinds();
}

void EngineTables::addRule(const Rule& rule, const Cut& cut) {
    rules.push_back({.kind = kindNumberOf(rule.token),
                     .skips = rule.skip,
                     .pops = rule.pop,
                     .pushes = rule.push ? rule.push->value() : detail::noMode,
                     .cut = contextCutOf(cut.kind),
                     .fixedLength = static_cast<std::uint32_t>(cut.length),
                     .lexemeStart = cut.lexemeStart.value(),
                     .contextStart = cut.contextStart.value(),
                     .error = rule.error ? kept(*rule.error).data() : nullptr});
}

void EngineTables::addRules(const Spec& spec, const Automata& automata) {
    rules.push_back({.kind = tables.errorKind});
    for (const RuleId id : spec.rules.ids()) addRule(spec.rules[id], automata.cuts[id]);
    for (const Rule& rule : spec.endRules) {
        endRuleOf.resize(spec.modes.size());
        for (const ModeId mode : rule.modes)
            endRuleOf[mode.value()] = static_cast<detail::ScanRuleNumber>(rules.size());
        addRule(rule, {});
        if (rule.skip) rules.back().kind = 0;
    }
    tables.rules = rules.data();
    tables.endRuleOf = endRuleOf.empty() ? nullptr : endRuleOf.data();
}

/// Folds the changes of mode in, unless there are so many modes that a state no longer tells which one it is in.
PackedTables EngineTables::pack(const Spec& spec, const Dfa& dfa) {
    const ModeChanges changes(spec);
    PackedTables packed = packTables(spec, dfa, {.modeChanges = changes.ofRule, .filters = tables.skipsCopies});
    if (packed.restartingModes < spec.modes.size()) return packTables(spec, dfa, {.filters = tables.skipsCopies});
    if (std::ranges::count(changes.isFolded, true) == 0) return packed;
    for (const ModeId mode : packed.modeOf) modeOf.push_back(mode.value());
    isFolded.assign(changes.isFolded.begin(), changes.isFolded.end());
    tables.modeOf = modeOf.data();
    tables.isFolded = isFolded.data();
    return packed;
}

void EngineTables::addStates(const Spec& spec, const Dfa& dfa) {
    PackedTables packed = pack(spec, dfa);
    for (const std::uint8_t input : packed.classOf)
        columnOf.push_back(static_cast<std::uint32_t>(input * packed.stateCount()));
    for (const PackedId start : packed.starts) starts.push_back(start.value());
    for (const StateId origin : packed.origin) {
        const State& state = dfa.states[origin];
        ruleOf.push_back(state.accepted.empty() ? 0 : state.accepted.front().value() + 1);
        ruleAtEndOf.push_back(state.acceptedAtEnd ? state.acceptedAtEnd->value() + 1 : 0);
        kindOf.push_back(rules[ruleOf.back()].kind);
        readsOn.push_back(hasTransitions(dfa, origin) ? 1 : 0);
    }
    if (*std::ranges::max_element(ruleAtEndOf) == 0) ruleAtEndOf.clear();
    transitions = std::move(packed.transitions);

    if (packed.stateCount() <= detail::ScanTables::mostNarrowStates) {
        narrowTransitions_.assign(transitions.begin(), transitions.end());
        tables.setTransitions(narrowTransitions_.data(), columnOf.data());
    } else {
        tables.setTransitions(transitions.data(), columnOf.data());
    }
    tables.starts = starts.data();
    tables.ruleOf = ruleOf.data();
    tables.ruleAtEndOf = ruleAtEndOf.empty() ? nullptr : ruleAtEndOf.data();
    tables.kindOf = kindOf.data();
    tables.readsOn = readsOn.data();
    tables.firstSkipped = packed.firstSkipped.value();
    tables.firstMarked = packed.firstMarked.value();
    tables.endOfSkipped = packed.endOfSkipped.value();
    tables.firstStop = packed.firstStop.value();
}

void EngineTables::addContexts(const Dfa& contexts) {
    for (const ClassId input : contexts.classOf)
        contextColumnOf.push_back(static_cast<std::uint32_t>(input.value() * contexts.states.size()));
    for (const ClassId input : contexts.classes())
        for (const StateId state : contexts.states.ids())
            contextTransitions.push_back(contexts.next(state, input).value());
    for (const State& state : contexts.states) contextAccepts.push_back(state.accepted.empty() ? 0 : 1);
    tables.contexts = {contextColumnOf.data(), contextTransitions.data(), contextAccepts.data()};
}

void EngineTables::addKinds(const Spec& spec) {
    kinds.push_back({.name = "$end"});
    outputs.push_back({"FDA"});
    for (const TokenKind& token : spec.tokens) {
        kinds.push_back({.name = kept(token.name),
                         .literal = kept(token.literal.value_or("")),
                         .skipped = !token.isDeclared,
                         .number = token.number});
        outputs.push_back({kept(unicode::toUpper(token.name))});
    }
    kinds.push_back({.name = "$error", .number = spec.errorNumber.value_or(tables.errorKind + 1)});
    outputs.push_back({"ERROOR"});
    kinds.push_back({.name = "$bom", .skipped = true});
    outputs.emplace_back();

    for (const Rule& rule : spec.rules) {
        if (rule.givesOtherToken) continue;
        KindInfo& kind = kinds[kindNumberOf(rule.token)];
        kind.skipped = kind.skipped && rule.skip;
        kind.anyCase = !kind.literal.empty() && matchesAnyCase(spec.regexes, rule.pattern);
    }
}

void EngineTables::markUnscannedKinds() {
    std::set<KindNumber> scanned = {tables.layout.newline, tables.layout.indent, tables.layout.dedent};
    for (const auto* const winners : {&ruleOf, &ruleAtEndOf, &endRuleOf})
        for (const detail::ScanRuleNumber rule : *winners) scanned.insert(rules[rule].kind);
    for (KindNumber kind = 1; kind < tables.errorKind; ++kind) kinds[kind].isNeverScanned = !scanned.contains(kind);
}

void EngineTables::addLayout(const Layout& layout) {
    nestingOf.resize(kinds.size());
    for (const auto& [open, close] : layout.brackets) {
        nestingOf[kindNumberOf(open)] = 1;
        nestingOf[kindNumberOf(close)] = -1;
    }
    tables.layout = {kindNumberOf(layout.newline), kindNumberOf(layout.indent), kindNumberOf(layout.dedent),
                     nestingOf.data()};
}

} // namespace cibolo::lexgen
