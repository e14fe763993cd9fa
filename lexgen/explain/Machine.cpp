// The scanner as data for the page's stepper.
#include "cibolo/SavedText.hpp"
#include "cibolo/detail/Layout.hpp"
#include "lexgen/explain/Labels.hpp"
#include "lexgen/explain/Views.hpp"
#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>
#include <tuple>

namespace cibolo::lexgen {
namespace {

/// A ScanAutomaton of share/web/data.js.
Data automatonData(const StateTable& table, const CharClasses& columns) {
    std::vector<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>> ranges;
    for (const ClassId input : columns.members.ids())
        for (const CharRange range : columns.members[input].characters.ranges())
            ranges.emplace_back(range.first, range.last, input.value());
    std::ranges::sort(ranges);
    const auto rangeData = [](const auto& range) {
        return Data::tuple(std::get<0>(range), std::get<1>(range), std::get<2>(range));
    };
    const auto valueOf = [](StateId state) { return state.value(); };
    const auto stateData = [](const State& state) {
        return Data::tuple(state.accepted.empty() ? Data() : Data(state.accepted.front().value()),
                           state.acceptedAtEnd ? Data(state.acceptedAtEnd->value()) : Data());
    };
    return Data::object()
        .set("ranges", Data::array(ranges, rangeData))
        .set("classCount", table.classCount)
        .set("transitions", Data::array(table.transitions, valueOf))
        .set("states", Data::array(table.states, stateData))
        .set("starts", Data::array(table.starts, valueOf));
}

Data contextData(const std::vector<RuleId>& rules, const Construction& work) {
    if (rules.empty()) return {};
    const SyntaxTree tree = buildContextTree(work.spec, rules);
    const CharClasses columns = disjointClasses(tree, work.spec, work.limits);
    return automatonData(buildSubsets(tree, columns, work.spec, work.limits).table, columns);
}

/// What the scanner reads. A box of text cannot hold it all: a stray byte or a CR would change on the way.
Data charactersOf(std::string_view text, Alphabet alphabet) {
    Data characters = Data::array();
    for (std::size_t offset = 0; offset < text.size();) {
        const auto byte = static_cast<unsigned char>(text[offset]);
        const unicode::Character character =
            alphabet == Alphabet::Bytes ? unicode::Character{byte, 1, true} : unicode::decode(text, offset);
        characters.add(static_cast<std::uint32_t>(character.valid ? character.code : invalidCharacter + byte));
        offset += character.length;
    }
    return characters;
}

/// A ScanRule of share/web/data.js. `context` is its place among the rules that have trailing context.
Data ruleData(const Rule& rule, const Spec& spec, std::size_t context) {
    return Data::object()
        .set("token", spec.tokens[rule.token].name)
        .set("skip", rule.skip)
        .set("pop", rule.pop)
        .set("push", rule.push ? Data(rule.push->value()) : Data())
        .set("context", rule.context ? Data(context) : Data())
        .set("error", rule.error ? Data(*rule.error) : Data());
}

Data endRulesOfModes(const Spec& spec) {
    IndexVector<ModeId, std::optional<std::size_t>> placeOf(spec.modes.size());
    for (std::size_t place = 0; place < spec.endRules.size(); ++place)
        for (const ModeId mode : spec.endRules[place].modes) placeOf[mode] = place;
    return Data::array(placeOf, [](std::optional<std::size_t> place) { return place ? Data(*place) : Data(); });
}

/// A ScanLayout of share/web/data.js.
Data layoutData(const Spec& spec) {
    if (!spec.layout) return {};
    const Layout& layout = *spec.layout;
    const auto opener = [&](const Layout::Brackets& pair) { return spec.tokens[pair.open].name; };
    const auto closer = [&](const Layout::Brackets& pair) { return spec.tokens[pair.close].name; };
    return Data::object()
        .set("newline", spec.tokens[layout.newline].name)
        .set("indent", spec.tokens[layout.indent].name)
        .set("dedent", spec.tokens[layout.dedent].name)
        .set("openers", Data::array(layout.brackets, opener))
        .set("closers", Data::array(layout.brackets, closer))
        .set("badDedent", std::string(detail::Layout::badDedent));
}

} // namespace

Data scannerMachine(Construction& work, std::string_view saved) {
    const Spec& spec = work.spec;
    const std::string input = spec.alphabet == Alphabet::Bytes ? std::string(saved) : cleanText(std::string(saved));
    const bool fitsBox = unicode::isValid(input) && !contains(input, '\r');
    std::vector<RuleId> withContext;
    Data rules = Data::array();
    for (const RuleId id : spec.rules.ids()) {
        const Rule& rule = spec.rules[id];
        rules.add(ruleData(rule, spec, withContext.size()));
        if (rule.context) withContext.push_back(id);
    }
    return Data::object()
        .set("input", legacyToUtf8(input))
        .set("inputCharacters", fitsBox ? Data() : charactersOf(input, spec.alphabet))
        .set("bytes", spec.alphabet == Alphabet::Bytes)
        .set("modes", Data::array(spec.modes, [](const Mode& mode) { return mode.name; }))
        .set("rules", std::move(rules))
        .set("endRules", Data::array(spec.endRules, [&](const Rule& rule) { return ruleData(rule, spec, 0); }))
        .set("endRuleOf", endRulesOfModes(spec))
        .set("layout", layoutData(spec))
        .set("tokens", automatonData(work.minimal().table, work.minimal().columns))
        .set("contexts", contextData(withContext, work));
}

} // namespace cibolo::lexgen
