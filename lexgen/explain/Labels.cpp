#include "lexgen/explain/Labels.hpp"

#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <variant>

namespace cibolo::lexgen {
namespace {

/// A higher one binds tighter.
int bindingOf(const Regex& regex) {
    if (regex.kind == Regex::Kind::Choice) return 0;
    return regex.kind == Regex::Kind::Concatenation ? 1 : 2;
}

std::string suffixOf(const Regex& regex) {
    if (regex.kind == Regex::Kind::Star) return "*";
    if (regex.kind == Regex::Kind::Plus) return "+";
    if (regex.kind == Regex::Kind::Optional) return "?";
    if (regex.count.most == regex.count.least) return fmt::format("{{{}}}", regex.count.least);
    return fmt::format("{{{},{}}}", regex.count.least, regex.count.most ? std::to_string(*regex.count.most) : "");
}

std::string regexText(RegexId root, const Spec& spec) {
    constexpr std::size_t longest = 100;
    struct Operand {
        RegexId id;
        int binding; ///< the least that needs no parentheses here
    };
    std::vector<std::variant<Operand, std::string>> pending{Operand{root, 0}};
    std::string text;
    while (!pending.empty() && text.size() < longest) {
        const auto next = std::move(pending.back());
        pending.pop_back();
        const auto* operand = std::get_if<Operand>(&next);
        if (!operand) {
            text += std::get<std::string>(next);
            continue;
        }
        const Regex& regex = spec.regexes[operand->id];
        if (regex.capture) {
            // A repetition binds tighter than the name does.
            const bool isRepeated = operand->binding == 2;
            text += (isRepeated ? "(" : "") + spec.regexes.nameOf(*regex.capture) + ':';
            pending.insert(pending.end(), {isRepeated ? ")" : "", Operand{regex.left, 2}});
            continue;
        }
        const int binding = bindingOf(regex);
        if (binding < operand->binding) {
            text += '(';
            pending.emplace_back(")");
        }
        if (regex.kind == Regex::Kind::Empty || regex.kind == Regex::Kind::Leaf)
            text += regex.kind == Regex::Kind::Leaf ? labelOf(regex.symbol, spec) : "ε";
        else if (regex.kind == Regex::Kind::Group)
            pending.emplace_back(Operand{regex.left, operand->binding});
        else if (binding == 2)
            pending.insert(pending.end(), {suffixOf(regex), Operand{regex.left, binding}});
        else
            pending.insert(pending.end(),
                           {Operand{regex.right, binding}, binding == 0 ? " | " : " ", Operand{regex.left, binding}});
    }
    return pending.empty() ? text : text + "…";
}

} // namespace

const std::string& InputLabels::of(const std::vector<ClassId>& inputs) {
    std::string& label = known_[inputs];
    if (!label.empty()) return label;
    std::vector<CharRange> ranges;
    std::vector<std::string> names;
    for (const ClassId input : inputs) {
        const Symbol& column = columns_.members[input];
        ranges.insert(ranges.end(), column.characters.ranges().begin(), column.characters.ranges().end());
        if (!column.name.empty()) names.push_back(column.name);
    }
    // A course's columns are its symbols as written, and may overlap or be empty.
    const bool byName = names.size() == inputs.size() && (inputs.size() == 1 || ranges.empty());
    label = view::visible(byName ? join(names, ", ") : byClassesOrComplement(CharSet(std::move(ranges))));
    return label;
}

std::string InputLabels::byClassesOrComplement(const CharSet& set) const {
    const CharSet others = set.complement(spec_.alphabet);
    if (others.size() < set.size() && others.ranges().size() > 4)
        if (const std::string named = byClasses(others); named != describe(others, spec_.alphabet))
            return "[^] − (" + named + ')';
    return byClasses(set);
}

std::string InputLabels::byClasses(const CharSet& set) const {
    // Again and again, take the class that covers most of what is left, less what it has too much of.
    std::vector<std::string> names;
    CharSet covered;
    for (CharSet rest = set; !rest.empty(); rest = set - covered) {
        const Symbol* best = nullptr;
        std::size_t bestGain = 0;
        for (const Symbol& named : spec_.classes) {
            const std::size_t wanted = (named.characters & rest).size();
            const std::size_t unwanted = 2 * (named.characters - set).size();
            if (wanted <= unwanted + bestGain) continue;
            best = &named;
            bestGain = wanted - unwanted;
        }
        if (!best) break;
        names.push_back(best->name);
        covered |= best->characters;
    }
    std::string ranges = describe(set, spec_.alphabet);
    if (names.empty()) return ranges;
    std::string label = join(names, ", ");
    const CharSet excess = covered - set;
    const CharSet missing = set - covered;
    if (!excess.empty())
        label = (names.size() > 1 ? '(' + label + ')' : label) + " − " + describe(excess, spec_.alphabet);
    if (!missing.empty()) label += ", " + describe(missing, spec_.alphabet);
    const std::size_t rangesInLabel = excess.ranges().size() + missing.ranges().size();
    const bool isTie = rangesInLabel == set.ranges().size();
    return rangesInLabel < set.ranges().size() || (isTie && missing.empty()) ? label : ranges;
}

std::string patternText(const Rule& rule, const Spec& spec) {
    return (rule.atLineStart ? "^ " : "") + regexText(rule.pattern, spec) +
           (rule.context ? " / " + regexText(rule.context->pattern, spec) : "");
}

view::Text ruleLabel(RuleId rule, const Spec& spec) {
    return {spec.rules[rule].name, view::Role::Nonterminal, view::anchor("rule", rule.value() + 1)};
}

view::Text NumberStyle::list(const std::vector<std::size_t>& numbers) const {
    // Links in a long list would make most of a page's weight.
    constexpr std::size_t mostLinked = 12;
    if (numbers.size() <= mostLinked)
        return view::joined(view::texts(numbers, [&](std::size_t each) { return view::reference(anchorKind, each); }),
                            ", ");
    std::string text;
    for (const std::size_t each : numbers) text.append(text.empty() ? "" : ", ").append(std::to_string(each));
    return text;
}

} // namespace cibolo::lexgen
